package org.specwright.pls.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.ComponentCandidates;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.RowScaling;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/** PLS-1 on centred, unscaled data. For one property, NIPALS and SIMPLS give this same solution. */
public final class Pls implements Regressor<Pls.Settings> {
    /** Below this share of the spectra's size, a score is rounding error: the rank is used up. */
    static final double NO_SCORE = 1e-10;
    /** Below this share of its greatest possible size, a covariance is rounding error: the fit is complete. */
    private static final double NO_COVARIANCE = 1e-14;

    public record Settings(
            @Setting(
                    label = "Components",
                    help = "Leave it empty to take the number that cross-validation suggests.",
                    min = 1)
            OptionalInt components,

            @Setting(
                    label = "Compare up to",
                    help = "The most components whose error is computed.",
                    initial = "15",
                    min = 1)
            int max) {}

    @Override
    public boolean ignoresShift(Settings settings) {
        return true;
    }

    @Override
    public Complexity complexity(Settings settings) {
        return new Complexity(settings.max(), settings.components());
    }

    /** The spectra are never deflated. Instead each score is made orthogonal to the earlier ones, twice for accuracy. */
    @Override
    public Candidates fit(Matrix spectra, double[] reference, int most, Settings settings) {
        Centred centred = Centred.of(spectra);
        Matrix x = centred.values();
        double[] residual = Vectors.centred(reference);
        double leastScore = NO_SCORE * Math.sqrt(centred.uncentredSumOfSquares());
        double leastCovariance = NO_COVARIANCE * Math.sqrt(centred.sumOfSquares()) * Vectors.norm(residual);
        List<double[]> scores = new ArrayList<>();
        List<double[]> weights = new ArrayList<>();
        List<double[]> loadings = new ArrayList<>();
        double[] slopes = new double[most];
        double[] covariance = x.transposedTimes(residual);
        while (scores.size() < most && Vectors.norm(covariance) > leastCovariance) {
            double[] weight = Vectors.scaled(covariance, 1 / Vectors.norm(covariance));
            double[] score = x.times(weight);
            for (int pass = 0; pass < 2; pass++) {
                for (int a = 0; a < scores.size(); a++) {
                    double overlap = Vectors.dot(scores.get(a), score) / Vectors.dot(scores.get(a), scores.get(a));
                    Vectors.addScaled(score, -overlap, scores.get(a));
                    Vectors.addScaled(weight, -overlap, weights.get(a));
                }
            }
            if (!(Vectors.norm(score) > leastScore)) {
                break;
            }
            double size = Vectors.dot(score, score);
            double slope = Vectors.dot(residual, score) / size;
            Vectors.addScaled(residual, -slope, score);
            slopes[scores.size()] = slope;
            scores.add(score);
            weights.add(weight);
            double[][] sums = centred.transposedTimes(score, residual);
            loadings.add(Vectors.scaled(sums[0], 1 / size));
            covariance = sums[1];
        }
        if (scores.isEmpty()) {
            throw new InputException(
                    "Nothing in the treated spectra varies with the property, so PLS finds no component. "
                            + "Check that the spectra, and the reference values, differ from sample to sample.");
        }
        LatentSpace space = new LatentSpace(
                centred.mean(),
                Matrix.ofRows(weights.toArray(double[][]::new)),
                Matrix.ofRows(loadings.toArray(double[][]::new)));
        return new ComponentCandidates(space, Arrays.copyOf(slopes, scores.size()), Vectors.mean(reference));
    }

    @Override
    public Optional<Matrix> crossValidate(
            Matrix spectra, double[] reference, List<int[]> folds, int most, Settings settings, Progress progress) {
        return AllFolds.predict(spectra, reference, folds, most, progress);
    }

    @Override
    public Optional<Matrix> crossValidateScaled(
            Matrix spectra,
            RowScaling scaling,
            double[] reference,
            List<int[]> folds,
            int most,
            Settings settings,
            Progress progress) {
        return AllFolds.predictScaled(spectra, scaling, reference, folds, most, progress);
    }
}
