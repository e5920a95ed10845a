package org.specwright.standardisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Configured;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.Transfer.Need;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;

/** Cross-validates methods over the transfer samples of one job. */
final class TransferCrossValidation {

    private static final int[] NO_ROWS = {};

    private final TransferJob job;
    private final TransferSamples samples;
    private final Alignment alignment;
    private final Optional<CalibrationSet> calibration;
    private final Progress progress;
    private final Map<List<Boolean>, TransferFitter> adapters = new ConcurrentHashMap<>();
    private final List<int[]> folds;
    private final double[] flattery;

    TransferCrossValidation(
            TransferJob job, TransferSamples samples, Alignment alignment, Notes notes, Progress progress) {
        this.job = job;
        this.samples = samples;
        this.alignment = alignment;
        this.progress = progress;
        calibration = job.calibration()
                .flatMap(data -> job.quantifier()
                        .map(model ->
                                data.at(() -> CalibrationSet.of(model, data, job.testSamples(), data.about(notes)))));
        folds = samples.folds();
        flattery = flattery();
    }

    /** The same examiner for later work, which the progress of the earlier must not cancel. */
    TransferCrossValidation(TransferCrossValidation earlier, Progress progress) {
        job = earlier.job;
        samples = earlier.samples;
        alignment = earlier.alignment;
        calibration = earlier.calibration;
        folds = earlier.folds;
        flattery = earlier.flattery;
        this.progress = progress;
    }

    TransferSamples samples() {
        return samples;
    }

    /** The first method alone, and then followed by each of the lines that can be fitted. */
    List<ScoredTransfer> examine(TransferMethod first, List<TransferMethod> lines) {
        return examine(first, lines, Progress.NONE);
    }

    /** @param shown hears of the folds; methods that are compared side by side would confuse it */
    private List<ScoredTransfer> examine(TransferMethod first, List<TransferMethod> lines, Progress shown) {
        TransferFitter adapter = adapter(first);
        List<Note> notes = new ArrayList<>();
        int[] all = Vectors.indices(samples.count());
        AdaptedModel whole = adapter.adapt(first.first(), all, NO_ROWS, OptionalDouble.empty(), Notes.to(notes::add));
        if (!alignment.isComplete() && whole.step().isEmpty() && !first.needs(Need.CALIBRATION)) {
            throw new InputException(
                    alignment.shortfall() + " Choose a method that standardises the spectra, or fits the model again.");
        }
        List<AdaptedModel> inFolds = inFolds(adapter, first, all, ScoredTransfer.setting(whole), shown);
        List<ScoredTransfer> allScored = new ArrayList<>(List.of(scored(first, adapter, whole, inFolds, notes)));
        for (TransferMethod line : lines) {
            List<Note> both = new ArrayList<>(notes);
            AdaptedModel corrected = adapter.correct(whole, line.first(), all, NO_ROWS, Notes.to(both::add));
            allScored.add(
                    scored(first.then(line), adapter, corrected, corrected(adapter, inFolds, line.first(), all), both));
        }
        return allScored;
    }

    ScoredTransfer examine(TransferMethod method) {
        List<ScoredTransfer> allScored = examine(
                new TransferMethod(method.first(), Optional.empty()),
                method.line().stream()
                        .map(line -> new TransferMethod(line, Optional.empty()))
                        .toList(),
                progress);
        return allScored.get(allScored.size() - 1);
    }

    /** The score over all samples where each fold may learn only from some of them. */
    Score scoreWith(ScoredTransfer scored, int[] offered) {
        TransferMethod method = scored.score().method();
        TransferFitter adapter = adapter(method);
        List<AdaptedModel> alone = inFolds(adapter, method, offered, scored.setting(), Progress.NONE);
        List<AdaptedModel> inFolds = method.line()
                .map(line -> corrected(adapter, alone, line, offered))
                .orElse(alone);
        return scored(method, adapter, scored.adapted(), inFolds, List.of()).score();
    }

    private List<AdaptedModel> inFolds(
            TransferFitter adapter, TransferMethod method, int[] offered, OptionalDouble setting, Progress shown) {
        Runnable done = shown.counting("Cross-validating the transfer", folds.size());
        return folds.stream()
                .map(fold -> {
                    progress.checkCancelled();
                    AdaptedModel adapted =
                            adapter.adapt(method.first(), without(offered, fold), fold, setting, Notes.NONE);
                    done.run();
                    return adapted;
                })
                .toList();
    }

    private List<AdaptedModel> corrected(
            TransferFitter adapter, List<AdaptedModel> inFolds, Configured<Transfer<Record>> line, int[] offered) {
        return IntStream.range(0, folds.size())
                .mapToObj(i ->
                        adapter.correct(inFolds.get(i), line, without(offered, folds.get(i)), folds.get(i), Notes.NONE))
                .toList();
    }

    private ScoredTransfer scored(
            TransferMethod method,
            TransferFitter adapter,
            AdaptedModel whole,
            List<AdaptedModel> inFolds,
            List<Note> notes) {
        SortedMap<Integer, HeldOut> byRow = new TreeMap<>();
        for (int i = 0; i < folds.size(); i++) {
            int[] fold = folds.get(i);
            List<HeldOut> found = HeldOut.of(inFolds.get(i), adapter.stage(), fold, samples.paired());
            IntStream.range(0, fold.length).forEach(j -> byRow.put(fold[j], found.get(j)));
        }
        List<HeldOut> heldOut = List.copyOf(byRow.values());
        boolean refitted = method.needs(Need.CALIBRATION);
        double[] reference = samples.secondary().reference();
        if (!heldOut.stream().allMatch(each -> Double.isFinite(samples.paired() ? each.difference() : each.result()))) {
            throw new InputException(
                    method.inWords() + " gives results that are not finite numbers. Choose another method.");
        }
        // A few reference values would only add noise to what the pairs tell.
        double secv = !samples.areCheckable()
                        || samples.paired()
                                && 2
                                                * Arrays.stream(reference)
                                                        .filter(Double::isFinite)
                                                        .count()
                                        < reference.length
                ? Double.NaN
                : Score.rootMeanSquare(IntStream.range(0, reference.length)
                        .mapToDouble(
                                row -> heldOut.get(row).result() + (refitted ? 0 : flattery[row]) - reference[row]));
        // The steps and any selection do not learn anew, so a new equation gets no credit for a lower error of its own.
        double own = job.quantifier()
                .map(model -> refitted ? Math.max(model.error(), ((Model) whole.model()).error()) : model.error())
                .orElse(0.0);
        Score score = new Score(
                method,
                Score.rootMeanSquare(heldOut.stream().mapToDouble(HeldOut::difference)),
                secv,
                own,
                whole.hidesForeign(),
                "");
        return new ScoredTransfer(score, adapter.stage(), whole, heldOut, notes);
    }

    /**
     * How each pair's result would change if the model had not been calibrated on it. A method that fits again is judged
     * without that sample, so one that keeps the equation must not profit from it.
     */
    private double[] flattery() {
        double[] changes = new double[samples.count()];
        if (calibration.isPresent() && samples.paired()) {
            TransferFitter adapter = adapter(false, true);
            double setting = job.quantifier().orElseThrow().figures().tuning().chosen();
            double[] seen = adapter.resultsWithout(NO_ROWS, Vectors.indices(changes.length), setting);
            for (int[] fold : folds) {
                try {
                    double[] unseen = adapter.resultsWithout(fold, fold, setting);
                    IntStream.range(0, fold.length).forEach(i -> changes[fold[i]] = unseen[i] - seen[fold[i]]);
                } catch (InputException tooFewRowsLeft) {
                    return new double[changes.length];
                }
            }
        }
        return changes;
    }

    /** The most spectra that any method is fitted to. */
    Matrix largestSpectra() {
        return calibration
                .map(CalibrationSet::spectra)
                .orElse(samples.primary().spectra())
                .values();
    }

    private TransferFitter adapter(TransferMethod method) {
        return adapter(method.needs(Need.RAW_SPECTRA), method.needs(Need.CALIBRATION));
    }

    /** No lock is held while one is made, since a thread that waits for parallel work takes up other methods meanwhile. */
    private TransferFitter adapter(boolean beforeSteps, boolean refits) {
        List<Boolean> key = List.of(beforeSteps, refits);
        if (!adapters.containsKey(key)) {
            Spectra primary = samples.primary().spectra();
            TransferStage stage = TransferStage.of(
                    job.model(),
                    beforeSteps,
                    refits ? alignment.narrowed(primary) : primary,
                    samples.secondary().spectra());
            adapters.putIfAbsent(
                    key,
                    new TransferFitter(
                            job.model(),
                            samples,
                            stage,
                            calibration.filter(set -> refits).map(set -> set.with(alignment.narrowed(set.spectra()))),
                            progress::isCancelled));
        }
        return adapters.get(key);
    }

    private static int[] without(int[] rows, int[] fold) {
        return Arrays.stream(rows)
                .filter(row -> Arrays.binarySearch(fold, row) < 0)
                .toArray();
    }
}
