package org.specwright.plot.draw;

import java.util.Arrays;
import java.util.BitSet;

/** A path drawn by hand, in pixels, closed by a straight line. */
public record Lasso(double[] x, double[] y) {
    /** The pixels inside the path or on it, for each column. So a mere stroke catches the curves that it crosses. */
    BitSet[] columns(int width, int height) {
        BitSet[] columns = new BitSet[Math.max(1, width)];
        Arrays.setAll(columns, column -> inside(column + 0.5, height));
        for (int i = 0; i < x.length; i++) {
            int next = (i + 1) % x.length;
            int steps = (int) Math.hypot(x[next] - x[i], y[next] - y[i]) + 1;
            for (int step = 0; step < steps; step++) {
                double column = x[i] + (x[next] - x[i]) * step / steps;
                double row = y[i] + (y[next] - y[i]) * step / steps;
                if (column >= 0 && column < width && row >= 0 && row <= height) {
                    columns[(int) column].set((int) row);
                }
            }
        }
        return columns;
    }

    /** Goes by the winding number, so that circling twice still selects. */
    private BitSet inside(double column, int height) {
        int[] turns = new int[height + 2];
        for (int i = 0; i < x.length; i++) {
            int next = (i + 1) % x.length;
            if (x[i] < column != x[next] < column) {
                double row = y[i] + (y[next] - y[i]) * (column - x[i]) / (x[next] - x[i]);
                turns[(int) Math.max(0, Math.min(height + 1, Math.round(row)))] += x[i] < column ? 1 : -1;
            }
        }
        BitSet rows = new BitSet();
        int winding = 0;
        for (int row = 0; row <= height; row++) {
            winding += turns[row];
            rows.set(row, winding != 0);
        }
        return rows;
    }
}
