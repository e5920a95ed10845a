package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The kernel exp(−γ ‖a − b‖²), and the squared distances under it. */
final class Rbf {
    private Rbf() {}

    static Matrix squaredDistances(Matrix from, Matrix to) {
        Matrix products = from == to ? from.rowProducts() : from.timesTransposed(to);
        double[] left = squaredLengths(from);
        double[] right = squaredLengths(to);
        return Matrix.generate(
                left.length, right.length, (i, j) -> Math.max(0, left[i] + right[j] - 2 * products.get(i, j)));
    }

    static double[] squaredDistances(double[] from, Matrix to) {
        double[] values = to.backingArray();
        double[] squares = new double[to.rows()];
        for (int row = 0; row < squares.length; row++) {
            double sum = 0;
            for (int j = 0; j < from.length; j++) {
                double difference = values[row * from.length + j] - from[j];
                sum += difference * difference;
            }
            squares[row] = sum;
        }
        return squares;
    }

    static Matrix kernel(Matrix squaredDistances, double gamma) {
        return Matrix.wrap(
                squaredDistances.rows(), squaredDistances.columns(), kernel(squaredDistances.backingArray(), gamma));
    }

    static double[] kernel(double[] squaredDistances, double gamma) {
        double[] kernel = new double[squaredDistances.length];
        Arrays.setAll(kernel, i -> Math.exp(-gamma * squaredDistances[i]));
        return kernel;
    }

    /** The γ at which the kernel is 1/e at the mean squared distance between these centred rows. Grids are multiples of it. */
    static double usualGamma(Matrix centred) {
        double gamma = centred.rows() / (2 * centred.sumOfSquares());
        if (!Double.isFinite(gamma)) {
            throw new InputException(
                    "The treated calibration spectra of a product are all the same, so nothing shows how much it varies. "
                            + "Measure different samples, or check the steps.");
        }
        return gamma;
    }

    private static double[] squaredLengths(Matrix rows) {
        return IntStream.range(0, rows.rows())
                .mapToObj(rows::row)
                .mapToDouble(row -> Vectors.dot(row, row))
                .toArray();
    }
}
