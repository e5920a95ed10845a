package org.specwright.plot.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;

/** Paints the curves and points of a plot into pixels. It may run on any thread. */
public final class SampleRaster {
    /** Columns painted by one task: few enough for their pixels to stay in the processor's cache. */
    private static final int STRIP = 4 * CurveBrush.COLUMNS;

    /** More selected curves than this keep their own colours, since in one they would merge into a blot. */
    private static final int FEW_SELECTED = 12;

    private final Plot plot;
    private final MarkStyles styles;
    private final Viewport viewport;
    private final double scale;
    private final Progress progress;
    private final Raster raster;

    /** @param scale the pixels of the raster to one of the viewport */
    public SampleRaster(Plot plot, MarkStyles styles, Viewport viewport, double scale, Progress progress) {
        this.plot = plot;
        this.styles = styles;
        this.viewport = viewport.magnified(scale);
        this.scale = scale;
        this.progress = progress;
        raster = new Raster((int) this.viewport.width(), (int) this.viewport.height());
    }

    /** Paints every sample. */
    public Raster all() {
        return paint(row -> true, false);
    }

    /** Paints some rows, so that they stand out. */
    public Raster selected(BitSet rows) {
        return paint(rows::get, true);
    }

    private Raster paint(IntPredicate rows, boolean selected) {
        for (int i = plot.layers().size() - 1; i >= 0; i--) {
            Layer layer = plot.layers().get(i);
            if (layer instanceof Layer.Curves curves) {
                paintCurves(curves, frontFirst(curves.marks(), rows), selected);
            } else if (layer instanceof Layer.Points points) {
                paintPoints(points, frontFirst(points.marks(), rows), selected);
            }
        }
        return raster;
    }

    private static int[] frontFirst(Marks marks, IntPredicate rows) {
        int[] order = MarkStyles.order(marks);
        return IntStream.range(0, order.length)
                .map(i -> order[order.length - 1 - i])
                .filter(index -> rows.test(marks.rows()[index]))
                .toArray();
    }

    private void paintPoints(Layer.Points points, int[] indices, boolean selected) {
        double radius = (styles.radius() + (selected ? 0.4 : 0)) * scale;
        for (int index : indices) {
            progress.checkCancelled();
            double x = viewport.pixelX(points.x()[index]);
            double y = viewport.pixelY(points.y()[index]);
            if (Double.isFinite(x) && Double.isFinite(y)) {
                Symbol symbol = styles.symbol(points.marks(), index);
                raster.putBehind(
                        symbol, x, y, radius, styles.colour(points.marks(), index), selected ? 1 : styles.opacity());
                if (selected) {
                    raster.putBehind(
                            symbol, x, y, radius + 1.6 * scale, styles.palette().ink(), 1);
                }
            }
        }
    }

    private void paintCurves(Layer.Curves curves, int[] indices, boolean selected) {
        boolean inked = selected && indices.length <= FEW_SELECTED;
        int[] colours = Arrays.stream(indices)
                .map(index -> inked ? styles.palette().ink() : styles.colour(curves.marks(), index))
                .toArray();
        double width = (inked ? 1.7 : styles.curveWidth()) * scale;
        double opacity = selected ? 1 : styles.opacity();
        IntStream.rangeClosed(0, (raster.width() - 1) / STRIP).parallel().forEach(strip -> {
            CurveBrush[] brushes = IntStream.iterate(
                            strip * STRIP,
                            first -> first < Math.min((strip + 1) * STRIP, raster.width()),
                            first -> first + CurveBrush.COLUMNS)
                    .mapToObj(first -> new CurveBrush(raster, curves, viewport, first, width, opacity))
                    .toArray(CurveBrush[]::new);
            for (int i = 0; i < indices.length && !progress.isCancelled(); i++) {
                for (CurveBrush brush : brushes) {
                    brush.paint(indices[i], colours[i]);
                }
            }
        });
        progress.checkCancelled();
    }
}
