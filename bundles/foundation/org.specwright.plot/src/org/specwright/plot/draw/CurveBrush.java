package org.specwright.plot.draw;

import org.specwright.plot.Layer;

/** Paints curves, from the front to the back, into a few columns of a raster. Hidden ones are not even followed. */
final class CurveBrush {
    static final int COLUMNS = 32;

    private static final int PART_BITS = CurveTrace.PART_BITS;
    private static final int PARTS = CurveTrace.PARTS;
    private static final int ONE_BITS = 30;
    private static final float ONE = 1 << ONE_BITS;

    private final Raster raster;
    private final CurveTrace trace;
    private final int firstColumn;
    private final int lastColumn;
    private final int half;
    private final int opacity;

    /** A bit for each row of pixels that is opaque in all the columns. */
    private final long[] covered;

    CurveBrush(Raster raster, Layer.Curves curves, Viewport viewport, int firstColumn, double width, double opacity) {
        this.raster = raster;
        this.firstColumn = firstColumn;
        this.opacity = (int) Math.round(opacity * Raster.WHOLE);
        lastColumn = Math.min(firstColumn + COLUMNS, raster.width()) - 1;
        trace = new CurveTrace(curves, viewport, firstColumn - 1, lastColumn + 1);
        half = (int) Math.round((width / 2 + 0.5) * PARTS);
        covered = new long[raster.height() / Long.SIZE + 2];
    }

    void paint(int curve, int colour) {
        trace.take(curve);
        int top = Math.max(0, trace.highest() - half >> PART_BITS);
        int bottom = Math.min(raster.height() - 1, trace.deepest() + half >> PART_BITS);
        if (isCovered(top, bottom)) {
            return;
        }
        trace.follow();
        for (int column = firstColumn; column <= lastColumn; column++) {
            paintColumn(column, colour);
        }
        for (int word = top / Long.SIZE; word <= bottom / Long.SIZE; word++) {
            covered[word] = raster.opaqueInAll(firstColumn, lastColumn, word);
        }
    }

    private boolean isCovered(int top, int bottom) {
        for (int start = top; start <= bottom; start += Long.SIZE) {
            if (Raster.clear(covered, 0, start, bottom) != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * A pixel is covered by its distance from the line, taken at right angles. The neighbouring columns bound the
     * stroke, so that it does not overshoot a sharp peak.
     */
    private void paintColumn(int column, int colour) {
        int top = trace.top(column);
        int bottom = trace.bottom(column);
        int highest = Math.min(top, Math.min(trace.top(column - 1), trace.top(column + 1))) - half;
        int lowest = Math.max(bottom, Math.max(trace.bottom(column - 1), trace.bottom(column + 1))) + half;
        int first = Math.max(0, highest + PARTS / 2 >> PART_BITS);
        int last = Math.min(raster.height() - 1, lowest - PARTS / 2 >> PART_BITS);
        if (top <= bottom && first <= last && (last - first >= Long.SIZE || raster.open(column, first, last) != 0)) {
            paintStroke(column, colour, top, bottom, highest, lowest);
        }
    }

    private void paintStroke(int column, int colour, int top, int bottom, int highest, int lowest) {
        int middle = top + bottom >> 1;
        float slope = (float) (bottom - top) / PARTS;
        float secant = (float) Math.sqrt(1 + slope * slope);
        long cosine = (long) (ONE / secant);
        int reach = Math.min((int) (half * secant), Integer.MAX_VALUE / 2);
        int first = Math.max(0, Math.max(highest, middle - reach) + PARTS / 2 >> PART_BITS);
        int last = Math.min(raster.height() - 1, Math.min(lowest, middle + reach) - PARTS / 2 >> PART_BITS);
        for (long start = first; start <= last; start += Long.SIZE) {
            for (long open = raster.open(column, (int) start, last); open != 0; open &= open - 1) {
                int row = (int) start + Long.numberOfTrailingZeros(open);
                int y = row * PARTS + PARTS / 2;
                int cover = Math.min(
                        half - (int) (Math.abs(y - middle) * cosine >> ONE_BITS), Math.min(y - highest, lowest - y));
                raster.putBehind(column, row, colour, Math.max(0, Math.min(PARTS, cover)) * opacity >> PART_BITS);
            }
        }
    }
}
