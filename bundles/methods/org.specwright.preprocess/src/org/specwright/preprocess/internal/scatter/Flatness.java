package org.specwright.preprocess.internal.scatter;

import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.linalg.Vectors;

/** Tells a real variation from rounding error, which dividing would blow up into a spectrum. */
final class Flatness {
    private static final double ROUNDING = 1e-11;

    private Flatness() {}

    /** Whether a variation of this length is lost in values of that length. */
    static boolean isNegligible(double variation, double whole) {
        return Math.abs(variation) <= ROUNDING * whole;
    }

    static boolean isFlat(double[] values) {
        return isNegligible(Vectors.norm(Vectors.centred(values)), Vectors.norm(values));
    }

    static InputException refusal() {
        return new InputException("The spectrum is flat, so it cannot be scaled. Measure it again or exclude it.");
    }

    /** The opposite of {@link #isNegligible}, as arithmetic. */
    static Values counts(Values variation, Values whole) {
        return variation.abs().above(whole.times(ROUNDING));
    }
}
