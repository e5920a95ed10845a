package org.specwright.io.table.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A few values of a spectrum, spread over its axis, by which it is compared with others. */
record Probes(double[] values) {

    private static final int MOST = 16;

    static int[] among(int[] cells) {
        int count = Math.min(MOST, cells.length);
        return IntStream.range(0, count)
                .map(i -> cells[(int) ((2L * i + 1) * cells.length / (2 * count))])
                .toArray();
    }

    static Probes of(Row row, int[] cells, NumberStyle style) {
        double[] values = new double[cells.length];
        Arrays.setAll(values, i -> row.number(cells[i], style));
        return new Probes(values);
    }

    /** How far rounding may have moved each value. Its last zeros may be left out, so the others count too. */
    double[] roundings() {
        double finest = Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && value != 0)
                .map(Probes::lastDigit)
                .min()
                .orElse(0);
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value)
                        ? 0.51 * Math.min(lastDigit(value), 100 * finest) + 1e-6 * Math.abs(value)
                        : Double.NaN)
                .toArray();
    }

    /** The probes that have a value. */
    int[] present() {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
    }

    private static double lastDigit(double value) {
        return Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }
}
