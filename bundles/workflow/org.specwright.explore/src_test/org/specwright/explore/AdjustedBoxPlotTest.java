package org.specwright.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.data.Role;

class AdjustedBoxPlotTest {
    @Property(seed = "11", tries = 300)
    void theMedcoupleIsTheMedianOfEveryPairWrittenOut(
            @ForAll @IntRange(min = 1, max = 40) int count,
            @ForAll @IntRange(min = 1, max = 30) int levels,
            @ForAll long seed) {
        double[] values = new Random(seed)
                .ints(count, 0, levels)
                .mapToDouble(level -> level * level / 10.0)
                .toArray();
        assertEquals(byDefinition(values), AdjustedBoxPlot.of(values).medcouple(), 1e-12);
    }

    @Test
    void symmetricValuesGetTukeysFences() {
        AdjustedBoxPlot box = AdjustedBoxPlot.of(new double[] {1, 2, 3, Double.NaN, 4, 5});
        assertEquals(5, box.count());
        assertEquals(-1, box.lowerFence(), 1e-12);
        assertEquals(7, box.upperFence(), 1e-12);
        assertArrayEquals(new int[] {0, 3}, box.outliers(new double[] {-2, 7, Double.NaN, 7.5}));
    }

    @Test
    void mirroredValuesGetMirroredFences() {
        double[] values = {1, 2, 2.5, 3, 5, 9, 20, 41};
        AdjustedBoxPlot box = AdjustedBoxPlot.of(values);
        AdjustedBoxPlot mirrored =
                AdjustedBoxPlot.of(Arrays.stream(values).map(value -> -value).toArray());
        assertTrue(box.medcouple() > 0.3);
        assertEquals(-box.upperFence(), mirrored.lowerFence(), 1e-9);
        assertEquals(-box.lowerFence(), mirrored.upperFence(), 1e-9);
    }

    @Test
    void aRowMarkedAsOutlierMovesNoFence() {
        List<Role> roles = List.of(Role.CALIBRATION, Role.TEST, Role.OUTLIER, Role.VALIDATION);
        assertEquals(
                AdjustedBoxPlot.of(new double[] {1, 2, 4}), AdjustedBoxPlot.of(new double[] {1, 2, 900, 4}, roles));
    }

    @Test
    void aHundredThousandValuesNeedNoTableOfPairs() {
        int count = 100_000;
        double[] exponential = IntStream.range(0, count)
                .mapToDouble(i -> -Math.log((i + 0.5) / count))
                .toArray();
        // The medcouple of the exponential distribution is 1/3.
        assertEquals(1 / 3.0, AdjustedBoxPlot.of(exponential).medcouple(), 1e-4);
    }

    @Test
    void noValuesAreRefused() {
        assertThrows(InputException.class, () -> AdjustedBoxPlot.of(new double[] {Double.NaN}));
    }

    private static double byDefinition(double[] values) {
        double median = median(values);
        List<Double> kernels = new ArrayList<>();
        for (double low : values) {
            for (double high : values) {
                if (low <= median && high >= median && low != high) {
                    kernels.add((high - median - (median - low)) / (high - low));
                }
            }
        }
        long ties = Arrays.stream(values).filter(value -> value == median).count();
        for (int i = 1; i <= ties; i++) {
            for (int j = 1; j <= ties; j++) {
                kernels.add((double) Long.signum(i + j - 1 - ties));
            }
        }
        return median(kernels.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
