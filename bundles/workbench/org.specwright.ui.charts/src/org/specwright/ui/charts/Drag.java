package org.specwright.ui.charts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.specwright.core.text.Numbers;
import org.specwright.plot.Layer;
import org.specwright.plot.draw.Bands;
import org.specwright.plot.draw.Box;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Lasso;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Span;
import org.specwright.plot.draw.Surface;
import org.specwright.plot.draw.Viewport;

/** One drag of the mouse, from its first move to its release. Positions are pixels of the plot area. */
sealed interface Drag {
    void moveTo(int x, int y);

    default void finish() {}

    default void paint(Surface surface, Palette palette) {}

    /** The bands to show meanwhile. */
    default Bands bands(Bands before) {
        return before;
    }

    /** Selects the samples that a path encloses or crosses. */
    final class Select implements Drag {
        private final PlotState state;
        private final boolean adding;
        private final List<Point> path = new ArrayList<>();

        Select(PlotState state, Point start, boolean adding) {
            this.state = state;
            this.adding = adding;
            path.add(start);
        }

        @Override
        public void moveTo(int x, int y) {
            path.add(new Point(x, y));
        }

        @Override
        public void finish() {
            BitSet rows = state.picker().within(lasso());
            if (adding) {
                rows.or(state.selection());
            }
            state.select(rows);
        }

        @Override
        public void paint(Surface surface, Palette palette) {
            Lasso lasso = lasso();
            int last = path.size() - 1;
            surface.line(lasso.x(), lasso.y(), palette.ink(), 1.2, false);
            surface.line(lasso.x()[last], lasso.y()[last], lasso.x()[0], lasso.y()[0], palette.ink(), true);
        }

        private Lasso lasso() {
            return new Lasso(
                    path.stream().mapToDouble(point -> point.x + 0.5).toArray(),
                    path.stream().mapToDouble(point -> point.y + 0.5).toArray());
        }
    }

    /** Moves the view with the pointer. */
    record Pan(PlotState state, Point start, Viewport before) implements Drag {
        @Override
        public void moveTo(int x, int y) {
            state.zoomTo(new Extent(
                    before.extent().x().shifted(before.dataX(start.x) - before.dataX(x)),
                    before.extent().y().shifted(before.dataY(start.y) - before.dataY(y))));
        }
    }

    /** Zooms to a box. A flat one means a stretch of the x axis. */
    final class ZoomBox implements Drag {
        private static final int THIN = 6;

        private final PlotState state;
        private final Point start;
        private Box box = new Box(0, 0, 0, 0);

        ZoomBox(PlotState state, Point start) {
            this.state = state;
            this.start = start;
        }

        @Override
        public void moveTo(int x, int y) {
            boolean flat = Math.abs(y - start.y) < THIN;
            box = Box.between(
                    start.x, flat ? 0 : start.y, x, flat ? state.viewport().height() : y);
        }

        @Override
        public void finish() {
            if (box.width() >= THIN) {
                state.zoomTo(state.viewport().extentOf(box));
            }
        }

        @Override
        public void paint(Surface surface, Palette palette) {
            surface.fill(box, palette.ink(), 0.14);
        }
    }

    /** Draws a new band, or moves one edge of an old one. */
    final class Range implements Drag {
        private final PlotState state;
        private final Bands others;
        private final double fixed;
        private double moving;

        Range(PlotState state, int startX) {
            this.state = state;
            moving = edgeAt(state, startX);
            Optional<Layer.Band> near = state.bands().withEdgeAt(state.viewport(), startX);
            if (near.isEmpty()) {
                others = state.bands();
                fixed = moving;
            } else {
                Layer.Band gripped = near.get();
                others = state.bands().without(gripped);
                fixed = moving - gripped.from() < gripped.to() - moving ? gripped.to() : gripped.from();
            }
        }

        private static double edgeAt(PlotState state, int x) {
            return Bands.edgeAt(state.viewport(), x, state.zoom().whole().x());
        }

        @Override
        public void moveTo(int x, int y) {
            moving = edgeAt(state, x);
        }

        @Override
        public Bands bands(Bands before) {
            return moving == fixed ? others : others.with(Span.between(fixed, moving));
        }

        @Override
        public void finish() {
            state.changeBands(bands(others));
        }

        @Override
        public void paint(Surface surface, Palette palette) {
            Span span = Span.between(fixed, moving);
            String text = Numbers.rounded(span.low(), 7) + " to " + Numbers.rounded(span.high(), 7);
            Callout.paint(
                    surface,
                    palette,
                    state.viewport(),
                    List.of(text),
                    state.viewport().pixelX(moving),
                    0);
        }
    }
}
