package org.specwright.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Spectra;
import org.specwright.fixtures.Steps;

class CloseAxisPointsTest {
    private static final int POINTS = 20;

    @ParameterizedTest
    @CsvSource({"1,1,1100", "10,1,1118", "10,2,1118", "19,1,1136"})
    void aWindowThatWouldBlowUpTheirDifferenceIsRefused(int twin, int derivative, String place) {
        String step = "savgol(window=3,derivative=" + derivative + ")";
        String message = assertThrows(InputException.class, () -> Steps.run(step, line(twin)))
                .getMessage();
        Steps.assertContains("near " + place, message);
        Steps.assertContains("Widen the window", message);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 19})
    void aWiderWindowTakesThem(int twin) {
        double[] slope =
                Steps.values("savgol(window=7,derivative=1)", line(twin)).row(0);
        assertEquals(0.01, slope[10], 0.002);
        assertTrue(Arrays.stream(slope).allMatch(value -> Math.abs(value) < 0.03), Arrays.toString(slope));
    }

    @Test
    void stepsThatGrowTenfoldAlongTheAxisAreNotTooClose() {
        Axis axis = Steps.uneven(320);
        double[] squares = Arrays.stream(axis.positions()).map(x -> x * x).toArray();
        double[] curvature = Steps.values("savgol(window=3,derivative=2)", Steps.spectra(axis, squares))
                .row(0);
        assertEquals(2, curvature[1], 1e-6);
        assertEquals(2, curvature[318], 1e-6);
    }

    /** A slope of 0.01, with one point just after the one before it and 0.01 too high, as where detectors meet. */
    private static Spectra line(int twin) {
        double[] positions = new double[POINTS];
        Arrays.setAll(positions, i -> 1100 + 2 * (i < twin ? i : i - 1) + (i == twin ? 1e-4 : 0));
        double[] values = new double[POINTS];
        Arrays.setAll(values, i -> 0.01 * (positions[i] - 1100) + (i == twin ? 0.01 : 0));
        return Steps.spectra(Axis.of(AxisUnit.NANOMETRE, positions), values);
    }
}
