package org.specwright.modelling.search;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.Consensus;
import org.specwright.modelling.CrossValidation;
import org.specwright.modelling.Folds;

/** Cross-validates candidates on the calibration rows, all in the same folds, so that their errors are paired. */
final class Bench {
    private final Prefixes prefixes;
    private final double[] reference;
    private final List<int[]> groups;
    private final Folds folds;
    private final Configured<Regressor<Record>> singleMethod;
    private final Progress quiet;
    private final boolean lacksValues;

    Bench(Training calibration, List<int[]> groups, Folds folds, Call method, Progress progress) {
        this.groups = groups;
        this.folds = folds;
        singleMethod = Registry.configure(ExtensionPoint.REGRESSORS, method);
        reference = calibration.reference().orElseThrow();
        quiet = progress::isCancelled;
        lacksValues = !Vectors.isFinite(calibration.spectra().values().backingArray());
        prefixes = new Prefixes(calibration, quiet);
    }

    Spectra after(List<Call> steps) {
        return prefixes.after(steps).spectra();
    }

    Trial run(Candidate candidate) {
        List<Call> steps = candidate.steps();
        int shared = Treatment.firstRefitted(steps);
        Training training = prefixes.after(steps.subList(0, shared));
        if (lacksValues
                && shared == steps.size()
                && !Vectors.isFinite(training.spectra().values().backingArray())) {
            throw new InputException("The spectra lack values.");
        }
        Configured<Regressor<Record>> method = candidate.isSingle()
                ? singleMethod
                : Registry.configure(ExtensionPoint.REGRESSORS, Consensus.of(candidate.members()));
        Complexity complexity = method.use(Regressor::complexity);
        int most = Math.max(
                1,
                Math.min(
                        complexity.chosen().orElse(complexity.most()),
                        Math.min(training.spectra().axis().size(), reference.length - 1 - folds.largest())));
        CrossValidation validation = CrossValidation.of(training, steps.subList(shared, steps.size()), method, most);
        double[][] losses = new double[most][groups.size()];
        double[] meanSquares = new double[most];
        for (List<int[]> repeat : folds.repeats()) {
            addErrors(validation.predict(new Folds(List.of(repeat)), quiet), losses, meanSquares);
        }
        return IntStream.rangeClosed(complexity.chosen().isPresent() ? most : 1, most)
                .mapToObj(k -> new Trial(candidate, k, losses[k - 1], Math.sqrt(meanSquares[k - 1])))
                .min(Trial.BEST_FIRST)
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
}
