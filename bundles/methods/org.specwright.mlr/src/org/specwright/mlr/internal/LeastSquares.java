package org.specwright.mlr.internal;

import java.util.Arrays;
import org.specwright.core.InputException;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.LinearRegression;
import org.specwright.core.spi.Regression;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;

/**
 * The SVD of centred variables, each scaled to length 1 so that their units do not decide what counts as collinear.
 *
 * @param lengths the length of each centred variable
 */
record LeastSquares(double[] mean, double[] lengths, Svd svd) {
    /** Below this ratio of the least to the greatest singular value, the coefficients are mostly rounding error. */
    private static final double COLLINEAR = 1e-9;

    /** A variation below this share of the values is rounding error. */
    private static final double CONSTANT = 1e-11;

    private static final String REMEDY = "Keep fewer variables with a range or bin step, or use pls or pcr.";

    static LeastSquares of(Matrix spectra) {
        int variables = spectra.columns();
        if (spectra.rows() <= variables) {
            throw new InputException(
                    "MLR needs more spectra than variables, also in each fold of a cross-validation, but has "
                            + Words.count(spectra.rows(), "spectrum", "spectra") + " for "
                            + Words.count(variables, "variable") + ". " + REMEDY);
        }
        double[] mean = spectra.columnMeans();
        Matrix centred = spectra.minusRow(mean);
        double[] lengths = new double[variables];
        for (int j = 0; j < variables; j++) {
            lengths[j] = Vectors.norm(centred.column(j));
            if (lengths[j] <= CONSTANT * Vectors.norm(spectra.column(j))) {
                throw new InputException("MLR cannot use variable " + (j + 1) + " of " + variables
                        + ", which is the same in all spectra. Leave it out with a range step, or use pls or pcr.");
            }
        }
        Svd svd = Svd.of(Matrix.generate(spectra.rows(), variables, (i, j) -> centred.get(i, j) / lengths[j]));
        long independent = Arrays.stream(svd.values())
                .filter(value -> value > COLLINEAR * svd.values()[0])
                .count();
        if (independent < variables) {
            throw new InputException(
                    "MLR needs independent variables, but these " + variables + " are collinear and vary in only "
                            + Words.count(independent, "direction")
                            + ". Steps such as snv, msc and detrend cause that unless a range follows them. "
                            + REMEDY);
        }
        return new LeastSquares(mean, lengths, svd);
    }

    /** Its space has a component for each variable, so nothing is left for Q, and T² is the Mahalanobis distance. */
    Regression regression(double[] reference) {
        int variables = mean.length;
        Matrix weights =
                Matrix.generate(variables, variables, (a, j) -> svd.right().get(a, j) / lengths[j]);
        Matrix loadings =
                Matrix.generate(variables, variables, (a, j) -> svd.right().get(a, j) * lengths[j]);
        double[] scoreSlopes = svd.left().transposedTimes(Vectors.centred(reference));
        Arrays.setAll(scoreSlopes, a -> scoreSlopes[a] / svd.values()[a]);
        return new LinearRegression(
                new LatentSpace(mean, weights, loadings),
                weights.transposedTimes(scoreSlopes),
                Vectors.mean(reference));
    }

    /** A row's diagonal cell of the hat matrix, the intercept included. */
    double leverage(int row) {
        double[] u = svd.left().row(row);
        return 1.0 / svd.left().rows() + Vectors.dot(u, u);
    }
}
