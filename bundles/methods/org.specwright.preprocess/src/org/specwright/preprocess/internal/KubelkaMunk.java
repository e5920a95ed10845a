package org.specwright.preprocess.internal;

import java.util.EnumSet;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Signal;

/** K/S = (1 − R)² / 2R. */
public final class KubelkaMunk extends RatioConversion {
    public KubelkaMunk() {
        super(EnumSet.of(Signal.REFLECTANCE), Signal.UNKNOWN);
    }

    @Override
    double convert(double fraction) {
        return (1 - fraction) * (1 - fraction) / (2 * fraction);
    }

    @Override
    Values convert(Values fractions) {
        return fractions.minus(1).squared().over(fractions.times(2));
    }
}
