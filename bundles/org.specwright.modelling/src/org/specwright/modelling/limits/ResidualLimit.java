package org.specwright.modelling.limits;

import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The limit of Q after Jackson and Mudholkar, Technometrics 21 (1979) 341. */
final class ResidualLimit {
    /** The approximation breaks down as h₀ reaches zero, and a negative h₀ would turn the limit upside down. */
    private static final double LEAST_H0 = 0.001;

    private ResidualLimit() {}

    /** The sums of the powers of the covariance's eigenvalues are traces, so no eigenvalue is computed. */
    static double of(Matrix residuals, double alpha) {
        Matrix products =
                residuals.rows() <= residuals.columns() ? residuals.rowProducts() : residuals.columnProducts();
        double trace = residuals.sumOfSquares();
        if (trace == 0) {
            return 0;
        }
        // With θ₁ scaled to 1, the cubes of small derivatives cannot underflow.
        Matrix scaled =
                Matrix.wrap(products.rows(), products.rows(), Vectors.scaled(products.backingArray(), 1 / trace));
        double theta2 = scaled.sumOfSquares();
        double theta3 = Vectors.dot(scaled.rowProducts().backingArray(), scaled.backingArray());
        return trace / (residuals.rows() - 1) * of(1, theta2, theta3, alpha);
    }

    static double of(double theta1, double theta2, double theta3, double alpha) {
        double h0 = Math.max(LEAST_H0, 1 - 2 * theta1 * theta3 / (3 * theta2 * theta2));
        double spread = Quantiles.normal(1 - alpha) * h0 * Math.sqrt(2 * theta2) / theta1;
        double centre = 1 + theta2 * h0 * (h0 - 1) / (theta1 * theta1);
        return theta1 * Math.pow(centre + spread, 1 / h0);
    }
}
