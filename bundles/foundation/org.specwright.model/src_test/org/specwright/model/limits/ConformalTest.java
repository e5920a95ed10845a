package org.specwright.model.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformalTest {
    @Test
    void theBoundOfNineteenValuesAtFivePercentIsTheLargest() {
        double[] values = IntStream.rangeClosed(1, 19).asDoubleStream().toArray();

        assertEquals(19, Conformal.bound(values, 19, 0.05), 1e-12);
        assertEquals(18, Conformal.bound(values, 19, 0.10), 1e-12);
        assertEquals(18.5, Conformal.bound(values, 19, 0.075), 1e-12);
    }

    @Test
    void replicatesCountAsOneSample() {
        double[] thrice = IntStream.range(0, 57).mapToDouble(i -> i / 3 + 1).toArray();

        assertEquals(19, Conformal.bound(thrice, 19, 0.05), 1e-12);
        assertEquals(18, Conformal.bound(thrice, 19, 0.10), 1e-12);
    }

    /** An exponential variable exceeds x with the chance exp(−x). */
    @ParameterizedTest
    @CsvSource({"200, 0.05, 0.045, 0.055", "30, 0.05, 0.043, 0.057", "12, 0.05, 0.04, 0.06", "60, 0.005, 0.003, 0.008"})
    void aNewValueExceedsTheBoundAboutAsOftenAsAsked(int samples, double chance, double least, double most) {
        Random random = new Random(1);

        double exceeded = IntStream.range(0, 2000)
                .mapToObj(
                        trial -> random.doubles(samples).map(u -> -Math.log(u)).toArray())
                .mapToDouble(values -> Math.exp(-Conformal.bound(values, samples, chance)))
                .average()
                .orElseThrow();

        assertTrue(exceeded > least && exceeded < most, () -> "exceeded " + exceeded);
    }
}
