package org.specwright.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Small simulated spectra: four broad bands and a little noise, between 0 and 1. */
public final class Bands {
    private Bands() {}

    public static Axis even(int points) {
        return Axis.even(AxisUnit.NANOMETRE, 1100, 2, points);
    }

    /** An axis that is even in wavenumbers. */
    public static Axis uneven(int points) {
        return Axis.of(
                AxisUnit.NANOMETRE,
                IntStream.range(0, points)
                        .mapToDouble(i -> 1e7 / (9000 - 20 * i))
                        .toArray());
    }

    /** Named s1, s2, ... */
    public static Spectra spectra(Axis axis, double[]... rows) {
        return new Spectra(
                axis,
                Signal.UNKNOWN,
                IntStream.rangeClosed(1, rows.length).mapToObj(i -> "s" + i).toList(),
                Matrix.generate(rows.length, axis.size(), (i, j) -> rows[i][j]));
    }

    public static double[][] rows(int count, int points) {
        Random random = new Random(7);
        double[][] rows = new double[count][points];
        for (double[] row : rows) {
            double[] heights = random.doubles(4, 0.1, 0.5).toArray();
            Arrays.setAll(
                    row,
                    j -> 0.1
                            + 1e-4 * random.nextGaussian()
                            + IntStream.range(0, 4)
                                    .mapToDouble(band ->
                                            heights[band] * Math.exp(-Math.pow(10.0 * j / points - 2 - 2 * band, 2)))
                                    .sum());
        }
        return rows;
    }

    /** Pairs of replicates, with the columns "y", "group", "fold" and "set". */
    public static DataSet table(int count, int points) {
        Spectra spectra = spectra(even(points), rows(count, points));
        return new DataSet(
                spectra,
                List.of(
                        Column.ofNumbers("y", Vectors.scaled(spectra.values().column(points / 5), 20)),
                        new Column(
                                "group",
                                IntStream.range(0, count)
                                        .mapToObj(row -> "g" + row / 2)
                                        .toList()),
                        new Column(
                                "fold",
                                IntStream.range(0, count)
                                        .mapToObj(row -> "f" + row / 2 % 3)
                                        .toList()),
                        new Column(
                                "set",
                                IntStream.range(0, count)
                                        .mapToObj(row -> row / 2 % 4 == 3 ? "validation" : "calibration")
                                        .toList())));
    }
}
