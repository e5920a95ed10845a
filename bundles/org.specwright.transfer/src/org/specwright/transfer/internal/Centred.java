package org.specwright.transfer.internal;

import java.util.Arrays;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;

/** Spectra less their mean. */
record Centred(double[] mean, Matrix values) {

    /** A variation below this share of the values is rounding error. */
    private static final double ROUNDING = 1e-10;

    static Centred of(Matrix spectra) {
        double[] mean = spectra.columnMeans();
        return new Centred(mean, spectra.minusRow(mean));
    }

    /** The length below which a variation of all points is rounding error. */
    double noise() {
        return ROUNDING * Math.sqrt(values.sumOfSquares() + values.rows() * Vectors.dot(mean, mean));
    }

    /** The number of singular values that are more than rounding error. */
    int rank(Svd svd) {
        double noise = noise();
        return (int) Arrays.stream(svd.values()).filter(value -> value > noise).count();
    }
}
