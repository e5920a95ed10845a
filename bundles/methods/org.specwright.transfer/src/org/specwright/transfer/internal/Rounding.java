package org.specwright.transfer.internal;

import java.util.Arrays;
import org.specwright.linalg.Svd;
import org.specwright.linalg.components.Centred;

/** Tells the variation of centred spectra from rounding error. */
final class Rounding {
    /** A variation below this share of the values is rounding error. */
    private static final double SHARE = 1e-10;

    private Rounding() {}

    /** The length below which a variation of all points is rounding error. */
    static double noise(Centred spectra) {
        return SHARE * Math.sqrt(spectra.uncentredSumOfSquares());
    }

    /** The number of singular values that are more than rounding error. */
    static int rank(Centred spectra, Svd svd) {
        double noise = noise(spectra);
        return (int) Arrays.stream(svd.values()).filter(value -> value > noise).count();
    }
}
