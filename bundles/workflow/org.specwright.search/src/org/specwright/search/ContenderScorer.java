package org.specwright.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * Holds out one sample at a time where a method has a short cut for that, and otherwise a tenth of them. That judges a
 * flexible method at nearly the size at which it will be used.
 */
final class ContenderScorer {
    private static final int FOLDS = 10;

    /** Up to so many samples, all methods take the same folds, since the kernel methods then refit in each. */
    private static final int FEW_SAMPLES = 30;

    private final LearningSet rows;
    private final TreatmentCache prefixes;
    private final List<int[]> many;
    private final List<int[]> few;
    private final Context context;
    private final Notes notes;

    /** @param given folds that the user has chosen, which all methods then take */
    ContenderScorer(LearningSet rows, Optional<List<int[]>> given, Notes notes, Progress progress) {
        this.rows = rows;
        this.notes = notes;
        context = new Context(Notes.NONE, progress::isCancelled);
        prefixes = new TreatmentCache(new Training(rows.spectra(), Optional.of(rows.reference())), context.progress());
        few = given.orElseGet(() -> rows.folds(FOLDS));
        many = given.orElse(rows.groups().size() > FEW_SAMPLES ? rows.groups() : few);
    }

    LearningSet rows() {
        return rows;
    }

    /** Each of the methods after the same steps, as far as it can be fitted. They share the treated spectra and their products. */
    List<Contender> run(Candidate steps, List<Call> methods, boolean picked) {
        int shared = Treatment.firstRefitted(steps.steps());
        return attempt(() -> rows.with(
                        prefixes.after(steps.steps().subList(0, shared)).spectra()))
                .filter(treated -> shared < steps.steps().size()
                        || Vectors.isFinite(treated.spectra().values().backingArray()))
                .map(treated -> Centred.sharing(
                        treated.spectra().values(),
                        () -> methods.stream()
                                .flatMap(method -> attempt(() -> run(
                                                steps,
                                                Pipeline.of(
                                                        steps.steps()
                                                                .subList(
                                                                        shared,
                                                                        steps.steps()
                                                                                .size()),
                                                        method),
                                                treated,
                                                picked))
                                        .stream())
                                .toList()))
                .orElse(List.of());
    }

    /** The mean absolute error of each sample. */
    double[] losses(double[] errors) {
        return rows.groups().stream()
                .mapToDouble(group -> Arrays.stream(group)
                        .mapToDouble(row -> Math.abs(errors[row]))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    double error(double[] errors) {
        return Vectors.mean(losses(errors));
    }

    private Contender run(Candidate steps, Pipeline rest, LearningSet treated, boolean picked) {
        InstalledMethod method = rest.method();
        Tuning tuning = method.tuning();
        if (tuning.chosen().isPresent()) {
            int chosen = tuning.chosen().getAsInt();
            double[] predicted = new Pipeline.InFolds(rest, treated)
                    .shortCut(many, chosen + 1, context)
                    .map(all -> all.column(chosen))
                    .orElseGet(() -> CrossValidation.predict(rest.tuned(), treated, few, 1, context)
                            .column(0));
            return new Contender(
                    steps.with(method.call()), method.call(), Vectors.minus(predicted, rows.reference()), picked);
        }
        int count = tuning.within(
                tuning.count(),
                Math.min(treated.spectra().axis().size(), rows.count() - 1 - new Folds(List.of(few)).largest()));
        Pipeline.InFolds inFolds = new Pipeline.InFolds(rest, treated);
        Matrix errors = inFolds.shortCut(many, count, context)
                .orElseGet(() -> inFolds.predict(new Folds(List.of(few)), count, context))
                .transpose()
                .minusRow(rows.reference());
        int best = Vectors.indexOfLeast(IntStream.range(0, count)
                .mapToDouble(index -> error(errors.row(index)))
                .toArray());
        return new Contender(steps.with(method.callFor(tuning.value(best))), method.call(), errors.row(best), picked);
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        context.progress().checkCancelled();
        try {
            return Optional.of(work.get());
        } catch (InputException unsuitable) {
            return Optional.empty();
        } catch (PluginException broken) {
            notes.add("Some recipes were skipped. " + broken.getMessage());
            return Optional.empty();
        }
    }
}
