package org.specwright.kernel.internal;

import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SinglePrecision;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * A {@link Kernel} between any spectrum and some calibration spectra, its centres. It keeps their scores and not the
 * spectra themselves, and keeps them unscaled, so that a file holds them once for all members that share their steps.
 */
record Likeness(Kernel kernel, double[] mean, Matrix loadings, double[] factors, Matrix centres) {
    private static final int MOST_COMPONENTS = 64;
    private static final double LEAST_SHARE = 1e-8;

    static PrincipalComponents componentsOf(Matrix spectra) {
        return PrincipalComponents.above(spectra, LEAST_SHARE, MOST_COMPONENTS).rounded(spectra);
    }

    static Likeness of(Kernel kernel, PrincipalComponents components, int[] centres) {
        return new Likeness(
                kernel,
                components.mean(),
                components.loadings(),
                kernel.factors(components),
                components.scores().selectRows(centres));
    }

    static Likeness of(Shape shape, State state) {
        return new Likeness(
                Kernel.of(shape, state),
                state.vector("mean"),
                SinglePrecision.unpack(state.matrix("loadings")),
                state.vector("factors"),
                SinglePrecision.unpack(state.matrix("centres")));
    }

    State state() {
        return kernel.addTo(State.EMPTY)
                .with("mean", mean)
                .with("loadings", SinglePrecision.pack(loadings))
                .with("factors", factors)
                .with("centres", SinglePrecision.pack(centres));
    }

    Matrix scoresOf(Matrix spectra) {
        return spectra.minusRow(mean).timesTransposed(loadings);
    }

    Matrix scaled(Matrix scores) {
        return Matrix.generate(scores.rows(), factors.length, (i, a) -> scores.get(i, a) * factors[a]);
    }

    /** A row for each of these scores, and a column for each centre. */
    Matrix of(Matrix scores) {
        Matrix from = scaled(scores);
        Matrix to = scaled(centres);
        double[] left = squaredLengths(from);
        double[] right = squaredLengths(to);
        Matrix products = from.timesTransposed(to);
        return Matrix.generate(
                        left.length, right.length, (i, j) -> Math.max(0, left[i] + right[j] - 2 * products.get(i, j)))
                .map(kernel.shape()::at);
    }

    /** The weighted sum of one spectrum's likeness to each centre. It does not depend on what else is predicted with it. */
    double weighted(double[] spectrum, double[] weights) {
        double[] scores = loadings.times(Vectors.minus(spectrum, mean));
        double[] cells = centres.backingArray();
        double sum = 0;
        for (int centre = 0; centre < weights.length; centre++) {
            if (weights[centre] != 0) {
                double squared = 0;
                for (int a = 0; a < scores.length; a++) {
                    double difference = (scores[a] - cells[centre * scores.length + a]) * factors[a];
                    squared += difference * difference;
                }
                sum += weights[centre] * kernel.shape().at(squared);
            }
        }
        return sum;
    }

    Values weighted(Values spectra, double[] weights) {
        return kernel.shape()
                .at(spectra.minus(mean).dot(loadings).times(factors).squaredDistancesTo(scaled(centres)))
                .dot(weights);
    }

    private static double[] squaredLengths(Matrix rows) {
        return IntStream.range(0, rows.rows())
                .mapToObj(rows::row)
                .mapToDouble(row -> Vectors.dot(row, row))
                .toArray();
    }
}
