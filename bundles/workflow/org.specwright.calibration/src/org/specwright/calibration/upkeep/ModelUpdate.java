package org.specwright.calibration.upkeep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Significance;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Prediction;

/**
 * A model's recipe on newer data, beside the old model on samples that neither has seen. Those are the rows that both
 * hold back, and the new calibration rows, each predicted by the recipe without its fold. So the new model learns from
 * all that is new, and is still judged fairly.
 *
 * @param comparison of the old model, then the new; absent if too few samples are new to both
 */
public record ModelUpdate(Model old, Calibration calibration, Optional<Comparison> comparison, List<Note> notes) {
    public static final String OLD = "Old model";
    public static final String NEW = "New model";

    private static final int FOLDS = 5;
    private static final int LEAST_SAMPLES = 3;

    public static ModelUpdate run(Model old, DataSet data, Origin origin, Progress progress) {
        List<Note> notes = new ArrayList<>();
        Notes said = Notes.to(notes::add);
        List<Prediction> before = old.predict(data.spectra(), said, progress::isCancelled);
        Acquaintance known = new Acquaintance(old, data, before);
        Plan plan = known.planFor(said);
        Calibration calibration = Calibration.run(data, plan, origin, new ProgressPart(progress, 0, 0.6));
        notes.addAll(calibration.notes());
        if (old.correction().isPresent() || old.provenance().transfer().isPresent()) {
            notes.add(Note.warning("The old model's " + (old.correction().isPresent() ? "correction" : "transfer")
                    + " does not carry over: the new model is for spectra like those that it has learnt from."));
        }
        Optional<Comparison> comparison =
                compare(old, before, calibration, known.unseenSamples(), new ProgressPart(progress, 0.6, 1));
        return new ModelUpdate(
                old, calibration, comparison, notes.stream().distinct().toList());
    }

    public Model model() {
        return calibration.model();
    }

    /** Of the old model or the new one, on the samples of the comparison. */
    public Optional<Figures> figures(boolean updated) {
        return comparison.map(
                both -> both.entries().get(updated ? 1 : 0).validation().figures());
    }

    /** Whether the one with the higher RMSEP errs significantly more. */
    public Optional<Significance> difference() {
        return comparison.map(both -> both.againstBest(both.entries().get(isBetter() ? 0 : 1)));
    }

    public boolean isBetter() {
        return comparison.filter(both -> both.best().name().equals(NEW)).isPresent();
    }

    public String verdict() {
        return difference()
                .map(test -> (test.isSignificant()
                                ? "The new one is " + (isBetter() ? "better" : "worse")
                                : "No significant difference")
                        + " (" + test + ").")
                .orElse("The models cannot be compared, since fewer than " + LEAST_SAMPLES
                        + " samples with a reference value are new to the old one.");
    }

    private static Optional<Comparison> compare(
            Model old, List<Prediction> before, Calibration calibration, List<int[]> unseen, Progress progress) {
        BitSet learnt = new BitSet();
        Arrays.stream(calibration.rows()).forEach(learnt::set);
        List<int[]> fresh = unseen.stream()
                .filter(rows -> Arrays.stream(rows).anyMatch(learnt::get))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(fresh, new Random(1));
        List<Prediction> after = new ArrayList<>(calibration.predictions());
        int folds = Math.min(FOLDS, fresh.size());
        Origin origin = calibration.model().provenance().origin();
        for (int fold = 0; fold < folds; fold++) {
            progress.report("Comparing with the old model", (double) fold / folds);
            int[] held = IntStream.iterate(fold, i -> i < fresh.size(), i -> i + folds)
                    .flatMap(i -> Arrays.stream(fresh.get(i)))
                    .toArray();
            Model without = Calibration.run(
                            calibration.data(),
                            calibration.plan().withRole(held, Role.TEST),
                            origin,
                            progress::isCancelled)
                    .model();
            List<Prediction> found =
                    without.predict(calibration.data().spectra().select(held), Notes.NONE, progress::isCancelled);
            IntStream.range(0, held.length).forEach(i -> after.set(held[i], found.get(i)));
        }
        double[] reference = calibration.reference();
        int[] rows = unseen.stream()
                .flatMapToInt(Arrays::stream)
                .filter(row -> Double.isFinite(reference[row])
                        && before.get(row).isUsable()
                        && after.get(row).isUsable())
                .filter(row -> calibration.roles().get(row) != Role.OUTLIER
                        && calibration.roles().get(row) != Role.NEGATIVE)
                .sorted()
                .toArray();
        if (rows.length < LEAST_SAMPLES) {
            return Optional.empty();
        }
        BiFunction<Model, List<Prediction>, Validation> judged = (model, all) -> new Validation(
                model,
                origin,
                "new to both",
                rows,
                Vectors.select(reference, rows),
                Arrays.stream(rows).mapToObj(all::get).toList(),
                List.of());
        long inFolds = Arrays.stream(rows).filter(learnt::get).count();
        return Optional.of(new Comparison(
                List.of(
                        new Comparison.Entry(OLD, judged.apply(old, before)),
                        new Comparison.Entry(NEW, judged.apply(calibration.model(), after))),
                inFolds == 0
                        ? List.of()
                        : List.of(Note.of("The new model learns from " + inFolds + " of these " + rows.length
                                + " spectra. For the comparison, each of those was predicted by the same recipe without it, in "
                                + Words.count(folds, "fold") + ".")),
                true));
    }
}
