package org.specwright.preprocess;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.fixtures.Steps;

class SpliceTest {

    @Test
    void jumpsGoAndTheSecondDetectorStays() {
        double[] line =
                IntStream.range(0, 30).mapToDouble(point -> 0.4 + 0.002 * point).toArray();
        // The axis runs from 1100 in steps of 2.
        double[] stepped = IntStream.range(0, 30)
                .mapToDouble(point -> line[point] + (point < 10 ? -0.03 : point < 20 ? 0 : 0.05))
                .toArray();
        assertArrayEquals(line, treated("splice(at=1138;1119)", stepped), 1e-12);
        assertArrayEquals(line, treated("splice(at=1118)", line), 1e-12);
    }

    @Test
    void onePointOnEachSideMakesTheNeighboursEqual() {
        assertArrayEquals(new double[] {4, 5, 5, 9}, treated("splice(at=1102,points=1)", 1, 2, 5, 9), 1e-12);
    }

    private static double[] treated(String step, double... spectrum) {
        return Steps.run(step, Steps.spectra(spectrum)).spectra().values().row(0);
    }
}
