package org.specwright.pca.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * Leave-one-out PCR from one decomposition. In the basis of all components XᵀX is a diagonal D, and without the row
 * whose scores are z it is D − ρzzᵀ, with ρ = n/(n − 1). Its eigenvalues μ solve 1 − ρ Σ z²/(d − μ) = 0, one between
 * each two of D, and its eigenvectors are z/(d − μ) (Bunch, Nielsen and Sorensen 1978).
 */
final class PcrLeaveOneOut {
    /** Eigenvalues closer than this share, or a score smaller than it, leave a root ill defined. */
    private static final double DEGENERATE = 1e-10;

    private static final int MOST_EVALUATIONS = 10_000;

    private final Matrix scores;
    private final double[] d;
    private final double rho;
    private final double meanReference;
    private final double[] y;
    private final double[] scoresTimesY;

    private PcrLeaveOneOut(Matrix scores, double[] reference) {
        this.scores = scores;
        d = new double[scores.columns()];
        Arrays.setAll(d, a -> Vectors.dot(scores.column(a), scores.column(a)));
        rho = scores.rows() / (scores.rows() - 1.0);
        meanReference = Vectors.mean(reference);
        y = Vectors.centred(reference);
        scoresTimesY = scores.transposedTimes(y);
    }

    /** Absent where a fold could run out of components or the roots are ill defined, so that folds are refitted. */
    static Optional<Matrix> predict(Matrix spectra, double[] reference, int most, Progress progress) {
        PcrLeaveOneOut all = new PcrLeaveOneOut(
                PrincipalComponents.first(spectra, Integer.MAX_VALUE).scores(), reference);
        if (!all.hasDistinctRoots(most)) {
            return Optional.empty();
        }
        Runnable done = progress.counting("Cross-validating", spectra.rows());
        return Optional.of(Matrix.ofRows(IntStream.range(0, spectra.rows())
                .parallel()
                .mapToObj(row -> {
                    progress.checkCancelled();
                    double[] predictions = all.without(row, most);
                    done.run();
                    return predictions;
                })
                .toArray(double[][]::new)));
    }

    private boolean hasDistinctRoots(int most) {
        return d.length > most
                && IntStream.range(0, most).allMatch(a -> d[a] - d[a + 1] > DEGENERATE * d[a])
                && IntStream.rangeClosed(0, most)
                        .allMatch(a -> Arrays.stream(scores.column(a))
                                .allMatch(score -> Math.abs(score) > DEGENERATE * Math.sqrt(d[a])));
    }

    private double[] without(int row, int most) {
        double[] z = scores.row(row);
        double[] crossProducts = scoresTimesY.clone();
        Vectors.addScaled(crossProducts, -rho * y[row], z);
        double[] predictions = new double[most];
        double sum = meanReference - y[row] / (y.length - 1);
        double[] v = new double[z.length];
        for (int a = 0; a < most; a++) {
            // Measuring μ from the nearer eigenvalue keeps the digits of their small difference.
            double halfGap = (d[a] - d[a + 1]) / 2;
            int pole = secular(z, a, -halfGap) < 0 ? a : a + 1;
            double shift = root(z, pole, pole == a ? -1.5 * halfGap : 1.5 * halfGap);
            Arrays.setAll(v, j -> z[j] / (d[j] - d[pole] - shift));
            // The held-out row, centred on the others, is ρz, and ρz · v is 1 at a root.
            sum += Vectors.dot(v, crossProducts) / ((d[pole] + shift) * Vectors.dot(v, v));
            predictions[a] = sum;
        }
        return predictions;
    }

    private double root(double[] z, int pole, double reach) {
        UnivariateFunction function = shift -> secular(z, pole, shift);
        return new BrentSolver(1e-15, 0, 0).solve(MOST_EVALUATIONS, function, Math.min(0, reach), Math.max(0, reach));
    }

    /** The equation at μ = d[pole] + shift, multiplied by the shift so that it is smooth at the pole. */
    private double secular(double[] z, int pole, double shift) {
        double sum = 0;
        for (int j = 0; j < z.length; j++) {
            sum += j == pole ? 0 : z[j] * z[j] / (d[j] - d[pole] - shift);
        }
        return shift * (1 - rho * sum) + rho * z[pole] * z[pole];
    }
}
