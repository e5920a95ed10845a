package org.specwright.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

class PeakTest {
    private static final Axis COARSE = Axis.even(AxisUnit.NANOMETRE, 1000, 3.5, 120);

    @ParameterizedTest
    @ValueSource(doubles = {1200, 1200.9, 1201.25, 1202.6})
    void aBandOnASlopeIsFoundBetweenPixels(double centre) {
        Peak gaussian = find(at -> 0.001 * at + 0.3 * Math.pow(2, -Math.pow((at - centre) / 6, 2)));
        Peak lorentzian = find(at -> 0.001 * at + 0.3 / (1 + Math.pow((at - centre) / 6, 2)));

        assertEquals(centre, gaussian.position(), 0.001);
        assertEquals(12, gaussian.width(), 0.01);
        assertEquals(centre, lorentzian.position(), 0.1);
    }

    @Test
    void neitherNoiseNorADipNorADistantBandIsTakenForOne() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            assertEquals(Double.NaN, find(at -> 0.02 * random.nextGaussian()).position());
        }
        assertEquals(
                Double.NaN, find(at -> -Math.exp(-Math.pow((at - 1200) / 8, 2))).position());
        assertEquals(
                Double.NaN, find(at -> Math.exp(-Math.pow((at - 1220) / 8, 2))).position());
    }

    private static Peak find(DoubleUnaryOperator absorbance) {
        return Peak.near(
                1203,
                24,
                COARSE,
                Arrays.stream(COARSE.positions()).map(absorbance).toArray());
    }
}
