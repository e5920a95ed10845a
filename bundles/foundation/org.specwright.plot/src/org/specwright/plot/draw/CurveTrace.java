package org.specwright.plot.draw;

import java.util.Arrays;
import org.specwright.core.data.Axis;
import org.specwright.plot.Layer;

/**
 * How high and low one curve at a time runs in each of some columns of pixels. No point is left out, so a spike
 * narrower than a pixel keeps its height. Drawing, clicking and the lasso all go by this.
 *
 * <p>Heights are whole numbers of {@link #PARTS} to a pixel, since those are compared without branches.
 */
final class CurveTrace {
    static final int PART_BITS = 8;
    static final int PARTS = 1 << PART_BITS;

    /** Beyond the closest zoom, and small enough for two heights to be added. */
    private static final int FARTHEST = 1_000_000_000;

    private static final int MISSING = Integer.MIN_VALUE;
    private static final int SHARE_BITS = 24;

    private final double[] values;
    private final int points;
    private final int firstColumn;
    private final double lowest;
    private final double origin;
    private final double gain;

    /** The points that bear on the columns, from left to right, and the column of each counted from the first. */
    private final int[] indices;

    private final int[] columns;
    private final int[] heights;

    /** For each edge between columns, the point that ends the segment across it, or 0, and how far along that it lies. */
    private final int[] segments;

    private final long[] shares;
    private final int[] tops;
    private final int[] bottoms;
    private int highest;
    private int deepest;

    CurveTrace(Layer.Curves curves, Viewport viewport, int firstColumn, int lastColumn) {
        Axis axis = curves.axis();
        values = curves.values().backingArray();
        points = axis.size();
        this.firstColumn = firstColumn;
        lowest = viewport.extent().y().low();
        origin = PARTS * viewport.pixelY(lowest);
        gain = (PARTS * viewport.height() - 2 * origin) / viewport.extent().y().length();
        tops = new int[lastColumn - firstColumn + 1];
        bottoms = new int[tops.length];
        segments = new int[tops.length + 1];
        shares = new long[segments.length];
        Span span = Span.between(viewport.dataX(firstColumn), viewport.dataX(lastColumn + 1));
        int low = Math.max(0, axis.nearest(span.low()) - 1);
        int high = Math.min(points - 1, axis.nearest(span.high()) + 1);
        indices = new int[high - low + 1];
        columns = new int[indices.length];
        heights = new int[indices.length];
        int[] bounds = axis.stretchBounds();
        double previous = 0;
        for (int i = 0; i < indices.length; i++) {
            indices[i] = viewport.xDescends() ? high - i : low + i;
            double position = viewport.pixelX(axis.at(indices[i])) - firstColumn;
            columns[i] = (int) Math.floor(position);
            if (i > 0 && Arrays.binarySearch(bounds, Math.max(indices[i - 1], indices[i])) < 0) {
                noteCrossings(i, previous, position);
            }
            previous = position;
        }
    }

    /** Turns to a curve and finds {@link #highest} and {@link #deepest}, which often spares following it. */
    void take(int curve) {
        int least = FARTHEST;
        int most = -FARTHEST;
        for (int i = 0; i < indices.length; i++) {
            double value = values[curve * points + indices[i]];
            int y = MISSING;
            if (Double.isFinite(value)) {
                y = Math.max(-FARTHEST, Math.min(FARTHEST, (int) (origin + (value - lowest) * gain)));
                least = Math.min(least, y);
                most = Math.max(most, y);
            }
            heights[i] = y;
        }
        highest = least;
        deepest = most;
    }

    /** The curve runs nowhere above this in the columns. */
    int highest() {
        return highest;
    }

    int deepest() {
        return deepest;
    }

    /** Finds {@link #top} and {@link #bottom}. Where a segment crosses from one column to the next, it touches both. */
    void follow() {
        int leftTop = FARTHEST;
        int leftBottom = -FARTHEST;
        for (int edge = 0; edge < segments.length; edge++) {
            int end = segments[edge];
            int top = FARTHEST;
            int bottom = -FARTHEST;
            if (end > 0 && heights[end - 1] != MISSING && heights[end] != MISSING) {
                top = heights[end - 1] + (int) ((heights[end] - heights[end - 1]) * shares[edge] >> SHARE_BITS);
                bottom = top;
            }
            if (edge > 0) {
                tops[edge - 1] = Math.min(leftTop, top);
                bottoms[edge - 1] = Math.max(leftBottom, bottom);
            }
            leftTop = top;
            leftBottom = bottom;
        }
        for (int i = 0; i < columns.length; i++) {
            int column = columns[i];
            if (column >= 0 && column < tops.length && heights[i] != MISSING) {
                tops[column] = Math.min(tops[column], heights[i]);
                bottoms[column] = Math.max(bottoms[column], heights[i]);
            }
        }
    }

    /** Below {@link #bottom} in a column that the curve does not reach. */
    int top(int column) {
        return tops[column - firstColumn];
    }

    int bottom(int column) {
        return bottoms[column - firstColumn];
    }

    static double pixels(int height) {
        return (double) height / PARTS;
    }

    private void noteCrossings(int segment, double from, double to) {
        int last = to < 0 ? -1 : Math.min((int) to, tops.length);
        for (int edge = from < 0 ? 0 : (int) Math.min(from, tops.length) + 1; edge <= last; edge++) {
            segments[edge] = segment;
            shares[edge] = Math.round((edge - from) / (to - from) * (1 << SHARE_BITS));
        }
    }
}
