package org.specwright.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.core.data.AxisUnit.NANOMETRE;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
    @Test
    void positionsMustBeFiniteAndAscending() {
        assertRefused(() -> Axis.of(NANOMETRE, 1, 2, 2), "point 3 is 2");
        assertRefused(() -> Axis.of(NANOMETRE, 2, 1), "point 2 is 1");
        assertRefused(() -> Axis.of(NANOMETRE, Double.NaN, 1), "point 1");
        assertRefused(() -> Axis.of(NANOMETRE), "no points");
    }

    @Test
    void anAxisCannotBeChangedThroughItsArrays() {
        double[] positions = {1, 2};
        Axis axis = Axis.of(NANOMETRE, positions);
        positions[0] = 0;
        axis.positions()[1] = 9;
        assertEquals(Axis.of(NANOMETRE, 1, 2), axis);
    }

    @ParameterizedTest
    @CsvSource({"-5, 0", "10, 0", "14.9, 0", "15.1, 1", "31, 2", "40, 2", "99, 2"})
    void theNearestPointIsFoundInsideAndOutside(double position, int index) {
        assertEquals(index, Axis.of(NANOMETRE, 10, 20, 40).nearest(position));
    }

    @Test
    void roundedPositionsAreEvenButDriftingOnesAreNot() {
        assertTrue(Axis.of(NANOMETRE, 1000, 1003.33, 1006.67, 1010).isEven());
        assertFalse(Axis.of(NANOMETRE, 1000, 1003, 1006.4, 1010).isEven());
    }

    @Test
    void aRemovedRangeOrPointPartsTheAxis() {
        assertArrayEquals(
                new int[] {0, 3, 6, 8},
                Axis.of(NANOMETRE, 1, 2, 3, 50, 51, 52, 54, 55).stretchBounds());
    }

    @Test
    void lonePointsAreStretchesOfTheirOwn() {
        assertArrayEquals(
                new int[] {0, 4, 5, 9},
                Axis.of(NANOMETRE, 1, 2, 3, 4, 50, 97, 98, 99, 100).stretchBounds());
        assertArrayEquals(
                new int[] {0, 1, 2, 8, 9, 10},
                Axis.of(NANOMETRE, 1, 20, 40, 41, 42, 43, 44, 45, 70, 100).stretchBounds());
    }

    @Test
    void aCoarseDetectorOrADoubledPointMakesNoLonePoints() {
        assertFalse(Axis.of(NANOMETRE, 1, 2, 3, 4, 5, 9, 13, 17, 18, 19, 20).hasLonePoints());
        assertFalse(Axis.of(NANOMETRE, 2, 4, 6, 6.001, 8, 10, 12).hasLonePoints());
    }

    @Test
    void aChangeOfStepBetweenDetectorsIsNoHole() {
        assertArrayEquals(
                new int[] {0, 6},
                Axis.of(NANOMETRE, 1099, 1099.5, 1100, 1102, 1104, 1106).stretchBounds());
    }

    @Test
    void namedVariablesKeepTheirNamesWhenSelected() {
        Axis kept = Axis.named(List.of("pH", "Brix", "Density")).select(new int[] {0, 2});
        assertEquals(Axis.named(List.of("pH", "Density"), new double[] {1, 3}), kept);
        assertEquals("pH to Density, 2 points", kept.toString());
    }

    @Test
    void theSamePositionsInAnotherUnitAreAnotherAxis() {
        assertNotEquals(Axis.of(NANOMETRE, 4000, 4002), Axis.of(AxisUnit.WAVENUMBER, 4000, 4002));
    }

    @ParameterizedTest
    @CsvSource({
        "2500, NANOMETRE, 4000, WAVENUMBER",
        "2500, NANOMETRE, 2.5, MICROMETRE",
        "2, MICROMETRE, 5000, WAVENUMBER"
    })
    void unitsConvertBothWays(double one, AxisUnit oneUnit, double other, AxisUnit otherUnit) {
        assertEquals(other, oneUnit.convert(one, otherUnit), 1e-9);
        assertEquals(one, otherUnit.convert(other, oneUnit), 1e-9);
    }
}
