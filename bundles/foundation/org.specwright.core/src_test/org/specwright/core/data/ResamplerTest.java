package org.specwright.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.specwright.core.data.AxisUnit.NANOMETRE;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ResamplerTest {
    private static final double NAN = Double.NaN;

    private static double[] resample(Axis source, Axis target, double... values) {
        double[] out = new double[target.size()];
        new Resampler(source, target).apply(values, out);
        return out;
    }

    private static double[] on(Axis axis, DoubleUnaryOperator curve) {
        return Arrays.stream(axis.positions()).map(curve).toArray();
    }

    @Property(seed = "3", tries = 100)
    void aCubicIsReproducedOnAnUnevenAxisUpToItsEnds(@ForAll long seed, @ForAll @IntRange(min = 4, max = 30) int size) {
        Random random = new Random(seed);
        Axis source = Axis.of(
                NANOMETRE,
                IntStream.range(0, size)
                        .mapToDouble(i -> i + 0.2 * random.nextDouble())
                        .toArray());
        Axis target = Axis.of(
                NANOMETRE,
                IntStream.range(1, size)
                        .mapToDouble(i -> source.at(i - 1)
                                + (0.01 + 0.98 * random.nextDouble()) * (source.at(i) - source.at(i - 1)))
                        .toArray());
        DoubleUnaryOperator cubic = x -> 2 - x + 0.3 * x * x - 0.01 * x * x * x;
        assertArrayEquals(on(target, cubic), resample(source, target, on(source, cubic)), 1e-9);
    }

    @Test
    void aBandInWavenumbersLandsAtItsWavelength() {
        Axis source = Axis.even(AxisUnit.WAVENUMBER, 4000, 4, 1500);
        Axis target = Axis.even(NANOMETRE, 1100, 2, 700);
        DoubleUnaryOperator band = nanometres -> Math.exp(-Math.pow((nanometres - 1940) / 30, 2));
        assertArrayEquals(
                on(target, band), resample(source, target, on(source, k -> band.applyAsDouble(1e7 / k))), 1e-5);
    }

    @Test
    void pointsThatDifferByRoundingArePickedUnchanged() {
        Axis source = Axis.even(NANOMETRE, 1100, 2, 4);
        Axis target = Axis.of(NANOMETRE, 1099.9999, 1104.0001);
        assertArrayEquals(new double[] {5, 7}, resample(source, target, 5, NAN, 7, 1));
        assertFalse(new Resampler(source, target).interpolates());
    }

    @Test
    void twoValuesAtNearlyOnePositionAreNotBlownUp() {
        for (double twin : new double[] {Math.nextUp(4.0), 4.01}) {
            assertArrayEquals(
                    new double[] {0.505, 0.515, 0.535},
                    resample(
                            Axis.of(NANOMETRE, 0, 2, 4, twin, 6, 8),
                            Axis.of(NANOMETRE, 1, 3, 5),
                            0.5,
                            0.51,
                            0.52,
                            0.53,
                            0.54,
                            0.55),
                    1e-4);
        }
    }

    @Test
    void nothingIsMadeUpPastTheEndsOrInAHole() {
        Axis source = Axis.of(NANOMETRE, 1, 2, 3, 11, 12, 13);
        Axis target = Axis.of(NANOMETRE, 0.9, 2.5, 3.1, 7, 10.9, 11.5, 13.1);
        assertArrayEquals(
                new double[] {NAN, 1, NAN, NAN, NAN, 50, NAN}, resample(source, target, 1, 1, 1, 50, 50, 50), 1e-12);
        assertFalse(new Resampler(source, target).coversAll());
    }

    @Test
    void aMissingValueSpoilsOnlyItsNeighbours() {
        assertArrayEquals(
                new double[] {1, 1, NAN, NAN, NAN, NAN, 1, 1},
                resample(Axis.even(NANOMETRE, 0, 1, 9), Axis.even(NANOMETRE, 0.5, 1, 8), 1, 1, 1, 1, NAN, 1, 1, 1, 1),
                1e-12);
    }

    @Test
    void namedVariablesAreMatchedByNameAndNotByPlace() {
        assertArrayEquals(
                new double[] {2, NAN, 1},
                resample(Axis.named(List.of("pH", "Brix")), Axis.named(List.of("Brix", "Density", "pH")), 1, 2));
    }

    @Test
    void anAxisWithoutAUnitIsNotGuessedAt() {
        assertRefused(
                () -> new Resampler(Axis.even(AxisUnit.NONE, 1100, 2, 5), Axis.even(NANOMETRE, 1100, 2, 5)), "unit");
    }
}
