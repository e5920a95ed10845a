package org.specwright.model.limits;

import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.spi.LatentSpace;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/** The limit of Q after Jackson and Mudholkar, Technometrics 21 (1979) 341. */
final class ResidualLimit {
    /** The approximation breaks down as h₀ reaches zero, and a negative h₀ would turn the limit upside down. */
    private static final double LEAST_H0 = 0.001;

    /** Residuals with a smaller share of the variance keep under ten digits in a difference of products. */
    private static final double LEAST_SHARE = 1e-6;

    private static final double TOLERANCE = 1e-10;
    private static final int BLOCK = 2048;

    private ResidualLimit() {}

    /**
     * The sums of the powers of the covariance's eigenvalues are traces, so no eigenvalue is computed.
     *
     * @param trace the sum of the squared residuals
     */
    static double of(Centred rows, Matrix scores, LatentSpace space, double trace, double alpha) {
        if (trace == 0) {
            return 0;
        }
        Matrix products = fromProducts(rows, scores, space, trace).orElseGet(() -> fromResiduals(rows, scores, space));
        // With θ₁ scaled to 1, the cubes of small derivatives cannot underflow.
        Matrix scaled =
                Matrix.wrap(products.rows(), products.rows(), Vectors.scaled(products.backingArray(), 1 / trace));
        double theta2 = scaled.sumOfSquares();
        double theta3 = Vectors.dot(scaled.rowProducts().backingArray(), scaled.backingArray());
        return trace / (scores.rows() - 1) * of(1, theta2, theta3, alpha);
    }

    /** What {@link #of} holds at once for these spectra: their residuals' products, scaled and squared. */
    static double leastNumbers(Matrix spectra) {
        return 3 * Math.pow(Math.min(spectra.rows(), spectra.columns()), 2);
    }

    /** Tall residuals are formed a block at a time, so that this last step needs no further copy of the spectra. */
    private static Matrix fromResiduals(Centred rows, Matrix scores, LatentSpace space) {
        Matrix x = rows.values();
        if (rows.isWide()) {
            return x.minus(scores.times(space.loadings())).rowProducts();
        }
        double[] sum = new double[x.columns() * x.columns()];
        for (int first = 0; first < x.rows(); first += BLOCK) {
            int[] block =
                    IntStream.range(first, Math.min(x.rows(), first + BLOCK)).toArray();
            Matrix residuals =
                    x.selectRows(block).minus(scores.selectRows(block).times(space.loadings()));
            Vectors.addScaled(sum, 1, residuals.columnProducts().backingArray());
        }
        return Matrix.wrap(x.columns(), x.columns(), sum);
    }

    /**
     * EᵀE for the residuals E = X − TP, from XᵀX, which the fit has usually formed already: XᵀX − UᵀP − PᵀU, with
     * U = TᵀX − ½TᵀTP. Absent where that saves nothing, or the subtraction loses too many digits.
     */
    private static Optional<Matrix> fromProducts(Centred rows, Matrix scores, LatentSpace space, double trace) {
        if (rows.isWide() || trace < LEAST_SHARE * rows.sumOfSquares()) {
            return Optional.empty();
        }
        Matrix all = rows.products();
        Matrix across = space.weights().times(all);
        Matrix within = scores.columnProducts().times(space.loadings());
        Matrix half =
                Matrix.generate(across.rows(), across.columns(), (a, j) -> across.get(a, j) - within.get(a, j) / 2);
        Matrix left = all.minus(
                half.above(space.loadings()).transposedTimes(space.loadings().above(half)));
        double found =
                IntStream.range(0, left.rows()).mapToDouble(j -> left.get(j, j)).sum();
        return Math.abs(found - trace) <= TOLERANCE * trace ? Optional.of(left) : Optional.empty();
    }

    static double of(double theta1, double theta2, double theta3, double alpha) {
        double h0 = Math.max(LEAST_H0, 1 - 2 * theta1 * theta3 / (3 * theta2 * theta2));
        double spread = Quantiles.normal(1 - alpha) * h0 * Math.sqrt(2 * theta2) / theta1;
        double centre = 1 + theta2 * h0 * (h0 - 1) / (theta1 * theta1);
        return theta1 * Math.pow(centre + spread, 1 / h0);
    }
}
