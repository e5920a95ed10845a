package org.specwright.calibration.quantification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.CandidateChoice;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.KeptPoints;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.pipeline.PointSelector;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.EquationLimits;
import org.specwright.model.limits.HeldOutRows;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.Recipe;

/** Builds a model again without each outer fold, and measures the errors and the distances of the rows that it lacked. */
final class OuterValidation {
    static final int LEAST_SAMPLES = 6;

    private static final String TASK = "Working out the expected error";
    private static final int FOLDS = 10;
    private static final int ENOUGH_SAMPLES = 1000;

    /** Methods with components have short cuts, and can afford more inner folds. */
    private static final int QUICK_INNER_FOLDS = 10;

    private static final int INNER_FOLDS = 5;

    private final Calibration draft;
    private final Samples samples;
    private final Progress progress;
    private final Context quiet;

    /** What is left to repeat after the steps that learn nothing, and the rows after those. */
    private final Pipeline pipeline;

    private final LearningSet rows;

    private record Row(double reference, double predicted, Distances distances, boolean outsideRange) {}

    OuterValidation(Calibration draft, Progress progress) {
        this.draft = draft;
        this.progress = progress;
        quiet = new Context(Notes.NONE, progress::isCancelled);
        Recipe recipe = draft.plan().recipe();
        samples = draft.samples();
        Pipeline.InFolds left = new Pipeline(
                        recipe.steps(),
                        recipe.selector().map(call -> PointSelector.of(call).offered(this::validationRows)),
                        new InstalledMethod(recipe.method()))
                .inFolds(
                        LearningSet.of(samples, recipe.property())
                                .with(draft.data().spectra().select(draft.rows())),
                        quiet);
        pipeline = left.pipeline();
        rows = left.rows();
    }

    HeldOutRows run() {
        List<int[]> folds = OuterFolds.of(samples, draft.plan().recipe().crossValidation(), FOLDS, ENOUGH_SAMPLES);
        progress.adviseIfLong(
                Note.of("The expected error can be left out.").settledBy(Remedy.Choice.NO_EXPECTED_ERROR));
        Runnable done = progress.counting(TASK, folds.size());
        List<Row> all = Memory.fitEach(folds, rows.spectra().values(), fold -> {
                    progress.checkCancelled();
                    List<Row> found = without(fold);
                    done.run();
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        BitSet outside = new BitSet();
        IntStream.range(0, all.size())
                .filter(row -> all.get(row).outsideRange())
                .forEach(outside::set);
        int[] groupOf = Folds.labels(rows.groups(), rows.count());
        return new HeldOutRows(
                all.stream().mapToDouble(Row::reference).toArray(),
                all.stream().mapToDouble(Row::predicted).toArray(),
                all.stream().map(Row::distances).toList(),
                outside,
                (int) folds.stream()
                        .flatMapToInt(Arrays::stream)
                        .map(row -> groupOf[row])
                        .distinct()
                        .count());
    }

    private List<Row> without(int[] fold) {
        LearningSet rest = rows.without(fold);
        Spectra unseen = rows.spectra().select(fold);
        FittedPipeline chosen = chooseAnew(rest);
        // Distances can be compared between folds only in spaces of the model's own points and size.
        FittedPipeline alike = pipeline.selector().isPresent()
                        || pipeline.tuning().countsComponents()
                                && pipeline.tuning().chosen().isEmpty()
                ? likeTheModel(rest)
                : chosen;
        OutlierLimits limits = EquationLimits.fit(
                        alike.equation(),
                        alike.treat(rest.spectra(), quiet.progress()).whole(),
                        rest.groups(),
                        draft.plan().recipe().alpha(),
                        quiet.progress())
                .limits();
        Matrix treated = alike.treat(unseen, quiet.progress()).whole().values();
        double[] predicted = chosen.predict(unseen.values());
        if (!Vectors.isFinite(predicted)) {
            throw new InputException("A held-out row got no finite prediction.");
        }
        DoubleSummaryStatistics range = Arrays.stream(rest.reference()).summaryStatistics();
        return IntStream.range(0, fold.length)
                .mapToObj(i -> new Row(
                        rows.reference()[fold[i]],
                        predicted[i],
                        limits.measure(treated.row(i)),
                        predicted[i] < range.getMin() || predicted[i] > range.getMax()))
                .toList();
    }

    /** A selector runs once, and the setting is tuned on its points: to run it in every inner fold too would take too long. */
    private FittedPipeline chooseAnew(LearningSet rest) {
        OptionalInt given = pipeline.tuning().chosen();
        if (given.isPresent()) {
            return fit(pipeline, rest, given.getAsInt() + 1);
        }
        if (pipeline.selector().isEmpty()) {
            return tune(pipeline, rest);
        }
        FittedPipeline selected = fit(pipeline, rest, 1);
        LearningSet narrowed =
                rest.with(selected.treat(rest.spectra(), quiet.progress()).whole());
        Equation tuned = tune(new Pipeline(List.of(), Optional.empty(), pipeline.method()), narrowed)
                .equation();
        return new FittedPipeline(selected.treatment(), tuned, selected.chosen());
    }

    private FittedPipeline tune(Pipeline open, LearningSet rest) {
        Folds inner =
                new Folds(List.of(rest.folds(open.tuning().countsComponents() ? QUICK_INNER_FOLDS : INNER_FOLDS)));
        return CandidateChoice.among(open, rest, inner, () -> new Pipeline.InFolds(open, rest), Optional.empty(), quiet)
                .fitted();
    }

    private FittedPipeline likeTheModel(LearningSet rest) {
        List<Call> steps = new ArrayList<>(pipeline.steps());
        draft.selection()
                .ifPresent(found -> steps.add(
                        KeptPoints.step(found.offered().axis(), found.chosen().points())));
        TunedSetting tuning = draft.model().figures().tuning();
        return fit(new Pipeline(steps, Optional.empty(), pipeline.method()), rest, tuning.placeOf(tuning.chosen()));
    }

    /** The candidate at a place, counted from 1, or the last that the rows hold. */
    private FittedPipeline fit(Pipeline fixed, LearningSet rest, int place) {
        Pipeline.PipelinePath path = fixed.fit(rest, fixed.tuning().within(place, rest.count() - 2), quiet);
        return path.get(Math.min(place, path.count()) - 1);
    }

    private Training validationRows() {
        int[] usable = draft.validation().map(Validation::rows).orElse(new int[0]);
        return new Training(
                draft.data().spectra().select(usable), Optional.of(Vectors.select(draft.reference(), usable)));
    }
}
