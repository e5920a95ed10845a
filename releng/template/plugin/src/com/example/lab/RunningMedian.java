package com.example.lab;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;

/** Replaces each value by the median of the values near it. */
public final class RunningMedian implements RowFilter<RunningMedian.Settings> {
    /** The form, the command-line syntax, the help and the stored form all come from this record. */
    public record Settings(
            @Setting(
                    label = "Reach",
                    help = "How far to each side values count.",
                    initial = "4",
                    min = 0,
                    axisUnit = true)
            double reach) {}

    @Override
    public RowOperation on(Axis axis, Settings settings) {
        // What depends only on the axis is worked out once. Going by position suits uneven axes and holes too.
        int[][] neighbours = new int[axis.size()][];
        Arrays.setAll(
                neighbours,
                i -> IntStream.range(0, axis.size())
                        .filter(j -> Math.abs(axis.at(j) - axis.at(i)) <= settings.reach() * (1 + 1e-9))
                        .toArray());
        return (in, out) -> Arrays.setAll(out, i -> median(in, neighbours[i]));
    }

    private static double median(double[] values, int[] points) {
        double[] sorted =
                Arrays.stream(points).mapToDouble(j -> values[j]).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
