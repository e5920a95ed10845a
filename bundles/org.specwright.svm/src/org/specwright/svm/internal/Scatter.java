package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * The directions in which spectra of one product differ from each other.
 *
 * @param centre the mean of all spectra
 * @param shares of the variance within products, for each direction
 */
record Scatter(double[] centre, Matrix directions, double[] shares) {
    private static final int MOST_DIRECTIONS = 200;

    /** A direction whose variance is below this part of the floor would be shortened by under 5 %. */
    private static final double NEGLIGIBLE = 0.1;

    /** @param strongest the greatest whitening that will be asked of it */
    static Scatter within(Matrix spectra, int[] products, double strongest) {
        if (strongest == 0) {
            return new Scatter(spectra.columnMeans(), spectra.firstRows(0), new double[0]);
        }
        Map<Integer, double[]> means = new HashMap<>();
        Arrays.stream(products)
                .distinct()
                .forEach(k -> means.put(
                        k, spectra.selectRows(Vectors.indicesOf(k, products)).columnMeans()));
        Matrix residuals = Matrix.ofRows(IntStream.range(0, products.length)
                .mapToObj(row -> Vectors.minus(spectra.row(row), means.get(products[row])))
                .toArray(double[][]::new));
        PrincipalComponents components =
                PrincipalComponents.above(residuals, NEGLIGIBLE * floor(strongest), MOST_DIRECTIONS);
        return new Scatter(
                spectra.columnMeans(),
                components.loadings(),
                Arrays.copyOf(components.explained(), components.count()));
    }

    static Scatter of(Matrix spectra, double strongest) {
        return within(spectra, new int[spectra.rows()], strongest);
    }

    /** Multiplies by (I + S / f)^−½, where S is the covariance within products scaled to a trace of 1, and f = 10^−strength. */
    Whitening whitening(double strength) {
        double floor = floor(strength);
        double[] removed = Arrays.stream(shares)
                .filter(share -> strength > 0 && share > NEGLIGIBLE * floor)
                .map(share -> 1 - Math.sqrt(floor / (floor + share)))
                .toArray();
        return new Whitening(centre, directions.firstRows(removed.length), removed);
    }

    private static double floor(double strength) {
        return Math.pow(10, -strength);
    }
}
