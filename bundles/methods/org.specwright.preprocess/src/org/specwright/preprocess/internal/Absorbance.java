package org.specwright.preprocess.internal;

import java.util.EnumSet;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Signal;

/** A = −log₁₀ T, or −log₁₀ R. */
public final class Absorbance extends RatioConversion {
    public Absorbance() {
        super(EnumSet.of(Signal.TRANSMITTANCE, Signal.REFLECTANCE), Signal.ABSORBANCE);
    }

    @Override
    double convert(double fraction) {
        // Subtracting, where negating would turn a ratio of 1 into −0.
        return 0 - Math.log10(fraction);
    }

    @Override
    Values convert(Values fractions) {
        return fractions.log().over(-Math.log(10));
    }
}
