package org.specwright.modelling;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.io.Memory;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Predicts each calibration row by a model that has not seen it.
 *
 * @param training the calibration rows after the leading steps that learn nothing, which are the same in every fold
 * @param refitted the remaining steps, which learn anew in every fold
 * @param selection follows those steps in every fold
 * @param most the number of candidates
 */
public record CrossValidation(
        Training training,
        List<Call> refitted,
        Optional<FoldSelection> selection,
        Configured<Regressor<Record>> method,
        int most) {
    /** Without a selector. */
    public static CrossValidation of(
            Training training, List<Call> refitted, Configured<Regressor<Record>> method, int most) {
        return new CrossValidation(training, refitted, Optional.empty(), method, most);
    }

    /** A row for each spectrum and a column for each candidate, averaged over the repeats. */
    public Matrix predict(Folds folds, Progress progress) {
        int n = training.spectra().count();
        double[] mean = new double[n * most];
        for (List<int[]> repeat : folds.repeats()) {
            Matrix predicted = shortCut(repeat, progress).orElseGet(() -> refit(repeat, progress));
            if (predicted.rows() != n || predicted.columns() != most || !Vectors.isFinite(predicted.backingArray())) {
                throw method.extension().fault("did not give a finite prediction for every row in cross-validation");
            }
            Vectors.addScaled(mean, 1.0 / folds.repeats().size(), predicted.backingArray());
        }
        return Matrix.wrap(n, most, mean);
    }

    private Optional<Matrix> shortCut(List<int[]> folds, Progress progress) {
        if (!refitted.isEmpty() || selection.isPresent()) {
            return Optional.empty();
        }
        List<Member> members = Consensus.members(method.call());
        if (!members.isEmpty()) {
            return Optional.of(MeanCandidates.crossValidate(members, training, folds, most, progress));
        }
        return method.use((regressor, settings) -> regressor.crossValidate(
                training.spectra().values(), training.reference().orElseThrow(), folds, most, settings, progress));
    }

    private Matrix refit(List<int[]> folds, Progress progress) {
        double[][] predicted = new double[training.spectra().count()][];
        AtomicInteger done = new AtomicInteger();
        // Faults are collected so that the one reported does not depend on which thread came first.
        Map<Integer, InputException> faults = new ConcurrentHashMap<>();
        Memory.fitEach(folds.size(), training.spectra().values(), fold -> {
            progress.checkCancelled();
            try {
                if (faults.keySet().stream().noneMatch(failed -> failed < fold)) {
                    predictFold(folds.get(fold), predicted, progress);
                }
            } catch (InputException e) {
                faults.put(fold, e);
            }
            progress.report("Cross-validating", (double) done.incrementAndGet() / folds.size());
        });
        if (!faults.isEmpty()) {
            int first = Collections.min(faults.keySet());
            throw faults.get(first)
                    .in("In cross-validation, without "
                            + Words.list(
                                    training.spectra().select(folds.get(first)).names(), 3));
        }
        return Matrix.ofRows(predicted);
    }

    private void predictFold(int[] heldOut, double[][] predicted, Progress progress) {
        int[] rows = Vectors.complement(heldOut, predicted.length);
        Training rest = training.select(rows);
        Treatment.Fitted fitted = Treatment.fit(refitted, rest, Notes.NONE, progress);
        Training treated = new Training(whole(fitted.calibration()), rest.reference());
        UnaryOperator<Spectra> steps = others -> whole(fitted.treatment().apply(others, progress));
        Optional<int[]> points = selection.map(each -> each.points(rows, treated, steps, progress));
        UnaryOperator<Spectra> narrow =
                all -> points.map(chosen -> Prepared.narrowed(all, chosen)).orElse(all);
        Spectra spectra = narrow.apply(treated.spectra());
        Matrix unseen =
                narrow.apply(steps.apply(training.spectra().select(heldOut))).values();
        Candidates candidates = Equation.candidates(
                method,
                new Training(spectra, rest.reference()),
                Math.min(most, spectra.axis().size()),
                Notes.NONE,
                progress);
        for (int i = 0; i < heldOut.length; i++) {
            double[] spectrum = unseen.row(i);
            predicted[heldOut[i]] = method.extension().guarded(() -> {
                double[] each = candidates.predictAll(spectrum);
                return IntStream.range(0, most)
                        .mapToDouble(k -> each[Math.min(k, each.length - 1)])
                        .toArray();
            });
        }
    }

    static Spectra whole(Treated treated) {
        Treated complete = treated.complete();
        if (!complete.failures().isEmpty()) {
            throw new InputException(complete.failureNotes().get(0) + " Mark it as an outlier, or change the steps.");
        }
        return treated.spectra();
    }
}
