package org.specwright.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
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

/** Cross-validates candidates on the calibration rows, all in the same folds, so that their errors are paired. */
final class RecipeScorer {
    private final TreatmentCache prefixes;
    private final LearningSet calibration;
    private final double[] reference;
    private final List<int[]> groups;
    private final Folds folds;
    private final InstalledMethod singleMethod;
    private final Progress quiet;
    private final boolean lacksValues;

    RecipeScorer(LearningSet calibration, Folds folds, Call method, Progress progress) {
        this.calibration = calibration;
        groups = calibration.groups();
        this.folds = folds;
        singleMethod = new InstalledMethod(method);
        reference = calibration.reference();
        quiet = progress::isCancelled;
        lacksValues = !Vectors.isFinite(calibration.spectra().values().backingArray());
        prefixes = new TreatmentCache(new Training(calibration.spectra(), Optional.of(reference)), quiet);
    }

    Spectra after(List<Call> steps) {
        return prefixes.after(steps).spectra();
    }

    ScoredRecipe run(Candidate candidate) {
        List<Call> steps = candidate.steps();
        int shared = Treatment.firstRefitted(steps);
        Training training = prefixes.after(steps.subList(0, shared));
        if (lacksValues
                && shared == steps.size()
                && !Vectors.isFinite(training.spectra().values().backingArray())) {
            throw new InputException("The spectra lack values.");
        }
        InstalledMethod method = candidate.method().map(InstalledMethod::new).orElse(singleMethod);
        Tuning tuning = method.tuning();
        int most = tuning.within(
                tuning.chosen().orElse(tuning.count() - 1) + 1,
                Math.min(training.spectra().axis().size(), reference.length - 1 - folds.largest()));
        Pipeline.InFolds validation = new Pipeline.InFolds(
                new Pipeline(steps.subList(shared, steps.size()), Optional.empty(), method),
                calibration.with(training.spectra()));
        double[][] losses = new double[most][groups.size()];
        double[] meanSquares = new double[most];
        for (List<int[]> repeat : folds.repeats()) {
            addErrors(
                    validation.predict(new Folds(List.of(repeat)), most, new Context(Notes.NONE, quiet)),
                    losses,
                    meanSquares);
        }
        return IntStream.rangeClosed(tuning.chosen().isPresent() ? most : 1, most)
                .mapToObj(k -> new ScoredRecipe(candidate, k, losses[k - 1], Math.sqrt(meanSquares[k - 1])))
                .min(ScoredRecipe.BEST_FIRST)
                .orElseThrow();
    }

    private void addErrors(Matrix predicted, double[][] losses, double[] meanSquares) {
        for (int sample = 0; sample < groups.size(); sample++) {
            int[] rows = groups.get(sample);
            double weight = 1.0 / (rows.length * folds.repeats().size());
            for (int row : rows) {
                for (int k = 0; k < losses.length; k++) {
                    double residual = reference[row] - predicted.get(row, k);
                    losses[k][sample] += weight * Math.abs(residual);
                    meanSquares[k] += weight * residual * residual / groups.size();
                }
            }
        }
    }

    /** Methods with components have short cuts. Any other is taken to fit anew in every fold. */
    boolean isSlow() {
        return !singleMethod.tuning().countsComponents();
    }
}
