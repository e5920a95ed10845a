package org.specwright.plot.draw;

import org.specwright.core.Progress;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

/** A whole plot on a page: heading, axes and area, in the light palette. */
public record Figure(Plot plot, Extent extent, int width, int height) {
    /** With more values in curves or more points than this, a file of shapes would be large and slow to open. */
    private static final int MOST_CURVE_VALUES = 30_000;

    private static final int MOST_POINTS = 3000;
    private static final double RASTER_SCALE = 2.5;
    private static final double TICK = 4;
    private static final double GAP = 4;
    private static final int LEGEND_ROWS = 16;
    private static final Palette PALETTE = Palette.LIGHT;

    /** Taller by the rows of a long legend, so that those take no room from the plot. */
    public Figure withRoomForLegend(Surface surface) {
        Legend legend = Legend.of(plot, new MarkStyles(plot, PALETTE));
        double more = new Heading(surface, plot.title(), legend, width, 0, LEGEND_ROWS).height()
                - new Heading(surface, plot.title(), legend, width, 0, 2).height();
        return new Figure(plot, extent, width, height + (int) Math.ceil(more));
    }

    public void paint(Surface surface) {
        MarkStyles styles = new MarkStyles(plot, PALETTE);
        surface.fill(new Box(0, 0, width, height), PALETTE.background(), 1);
        Heading heading = new Heading(surface, plot.title(), Legend.of(plot, styles), width, 0, LEGEND_ROWS);
        heading.paint(PALETTE);

        double line = surface.lineHeight();
        double top = Math.ceil(heading.height() + line / 2);
        double bottom = Math.floor(height - 2 * line - TICK - 3 * GAP);
        Ticks upward = Ticks.upward(plot.y(), extent.y(), bottom - top);
        double left = Math.ceil(line + upward.widestLabel(surface::width) + TICK + 4 * GAP);
        Box area = Box.between(left, top, width - 4 * GAP, bottom);
        Ticks across = Ticks.across(plot.x(), extent.x(), area.width(), surface::width);
        Viewport viewport = Viewport.of(plot, extent, area.width(), area.height());

        surface.within(area, () -> {
            AreaPainter painter = new AreaPainter(surface, viewport, styles);
            painter.grid(across, upward);
            painter.layers(plot.layers(), () -> {
                if (isCrowded()) {
                    Raster raster = new SampleRaster(plot, styles, viewport, RASTER_SCALE, Progress.NONE).all();
                    surface.raster(raster, new Box(0, 0, area.width(), area.height()));
                } else {
                    painter.samplesAsShapes(plot.layers());
                }
            });
        });
        paintXAxis(surface, area, viewport, across);
        paintYAxis(surface, area, viewport, upward);
    }

    private boolean isCrowded() {
        long values = 0;
        long points = 0;
        for (Layer layer : plot.layers()) {
            values += layer instanceof Layer.Curves curves ? curves.values().backingArray().length : 0;
            points += layer instanceof Layer.Points scatter ? scatter.x().length : 0;
        }
        return values > MOST_CURVE_VALUES || points > MOST_POINTS;
    }

    private void paintXAxis(Surface surface, Box area, Viewport viewport, Ticks ticks) {
        double y = area.bottom() + 0.5;
        double labels = y + TICK + 2 + surface.lineHeight() / 2;
        surface.line(area.x() - 1, y, area.right(), y, PALETTE.muted(), false);
        for (double value : ticks.values()) {
            double x = Surface.crisp(area.x() + viewport.pixelX(value));
            surface.line(x, y, x, y + TICK, PALETTE.muted(), false);
            centred(surface, ticks.label(value), x, labels, PALETTE.muted());
        }
        String title = surface.fitted(plot.x().title(), Surface.Face.LABEL, width);
        centred(surface, title, area.x() + area.width() / 2, labels + surface.lineHeight() + GAP, PALETTE.ink());
    }

    private void paintYAxis(Surface surface, Box area, Viewport viewport, Ticks ticks) {
        double x = area.x() - 0.5;
        surface.line(x, area.y(), x, area.bottom(), PALETTE.muted(), false);
        for (double value : ticks.values()) {
            double y = Surface.crisp(area.y() + viewport.pixelY(value));
            String label = ticks.label(value);
            surface.line(x - TICK, y, x, y, PALETTE.muted(), false);
            surface.label(label, x - TICK - GAP, y, Surface.Anchor.END, PALETTE.muted());
        }
        String title = surface.fitted(plot.y().title(), Surface.Face.LABEL, area.height() + surface.lineHeight());
        surface.uprightText(title, GAP + surface.lineHeight() / 2, area.y() + area.height() / 2, PALETTE.ink());
    }

    private void centred(Surface surface, String text, double x, double y, int colour) {
        double half = surface.width(text) / 2;
        surface.label(text, Math.max(half, Math.min(width - half, x)), y, Surface.Anchor.MIDDLE, colour);
    }
}
