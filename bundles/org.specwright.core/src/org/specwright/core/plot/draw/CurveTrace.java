package org.specwright.core.plot.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.plot.Layer;

/**
 * How high and low one curve at a time runs in each of some columns of pixels. No point is left out, so a spike
 * narrower than a pixel keeps its height. Drawing, clicking and the lasso all go by this.
 */
final class CurveTrace {
    private final double[] values;
    private final int points;
    private final Viewport viewport;
    private final int firstColumn;

    /** The points that bear on the columns, from left to right, and where they lie counted from the first column. */
    private final int[] indices;

    private final double[] positions;
    private final boolean[] joinsPrevious;
    private final double[] tops;
    private final double[] bottoms;

    CurveTrace(Layer.Curves curves, Viewport viewport, int firstColumn, int lastColumn) {
        Axis axis = curves.axis();
        values = curves.values().backingArray();
        points = axis.size();
        this.viewport = viewport;
        this.firstColumn = firstColumn;
        tops = new double[lastColumn - firstColumn + 1];
        bottoms = new double[tops.length];

        Span span = Span.between(viewport.dataX(firstColumn), viewport.dataX(lastColumn + 1));
        int low = Math.max(0, axis.nearest(span.low()) - 1);
        int high = Math.min(points - 1, axis.nearest(span.high()) + 1);
        indices = IntStream.rangeClosed(low, high)
                .map(i -> viewport.xDescends() ? high + low - i : i)
                .toArray();
        positions = Arrays.stream(indices)
                .mapToDouble(i -> viewport.pixelX(axis.at(i)) - firstColumn)
                .toArray();
        int[] bounds = axis.stretchBounds();
        joinsPrevious = new boolean[indices.length];
        for (int i = 1; i < indices.length; i++) {
            joinsPrevious[i] = Arrays.binarySearch(bounds, Math.max(indices[i - 1], indices[i])) < 0;
        }
    }

    void follow(int curve) {
        Arrays.fill(tops, Double.POSITIVE_INFINITY);
        Arrays.fill(bottoms, Double.NEGATIVE_INFINITY);
        double lowest = viewport.extent().y().low();
        double origin = viewport.pixelY(lowest);
        double gain = (viewport.height() - 2 * origin) / viewport.extent().y().length();
        double previous = Double.NaN;
        for (int i = 0; i < indices.length; i++) {
            double y = origin + (values[curve * points + indices[i]] - lowest) * gain;
            if (Double.isFinite(y)) {
                if (positions[i] >= 0 && positions[i] < tops.length) {
                    touch((int) positions[i], y);
                }
                if (joinsPrevious[i] && Double.isFinite(previous)) {
                    crossEdges(positions[i - 1], previous, positions[i], y);
                }
            }
            previous = y;
        }
    }

    /** Below {@link #bottom} in a column that the curve does not reach. */
    double top(int column) {
        return tops[column - firstColumn];
    }

    double bottom(int column) {
        return bottoms[column - firstColumn];
    }

    /** Where a segment crosses from one column to the next, it touches both. */
    private void crossEdges(double x1, double y1, double x2, double y2) {
        int first = x1 < 0 ? 0 : (int) x1 + 1;
        int last = x2 < 0 ? -1 : Math.min((int) x2, tops.length);
        for (int edge = first; edge <= last; edge++) {
            double y = y1 + (y2 - y1) * ((edge - x1) / (x2 - x1));
            if (edge > 0) {
                touch(edge - 1, y);
            }
            if (edge < tops.length) {
                touch(edge, y);
            }
        }
    }

    private void touch(int column, double y) {
        tops[column] = Math.min(tops[column], y);
        bottoms[column] = Math.max(bottoms[column], y);
    }
}
