package org.specwright.plot.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.plot.Layer;

/** Draws what lies between the axes. */
public final class AreaPainter {
    private static final double LINE_WIDTH = 1.5;
    private static final double DOT_RADIUS = 2.8;
    private static final double PADDING = 3;

    private final Surface surface;
    private final Viewport viewport;
    private final MarkStyles styles;
    private final Palette palette;

    public AreaPainter(Surface surface, Viewport viewport, MarkStyles styles) {
        this.surface = surface;
        this.viewport = viewport;
        this.styles = styles;
        palette = styles.palette();
    }

    public void grid(Ticks across, Ticks upward) {
        for (double value : across.values()) {
            double x = Surface.crisp(viewport.pixelX(value));
            surface.line(x, 0, x, viewport.height(), palette.grid(), false);
        }
        for (double value : upward.values()) {
            double y = Surface.crisp(viewport.pixelY(value));
            surface.line(0, y, viewport.width(), y, palette.grid(), false);
        }
    }

    /**
     * Draws the layers in order, and the labels over them.
     *
     * @param samples draws all curves and points, in the place of the first layer of them
     */
    public void layers(List<Layer> layers, Runnable samples) {
        shapes(layers, samples);
        labels(layers);
    }

    /** As {@link #layers}, without the labels. */
    public void shapes(List<Layer> layers, Runnable samples) {
        boolean samplesDrawn = false;
        for (Layer layer : layers) {
            if (MarkStyles.marksOf(layer).isEmpty()) {
                paint(layer);
            } else if (!samplesDrawn) {
                samples.run();
                samplesDrawn = true;
            }
        }
    }

    /** Those of limits, regions and points. */
    public void labels(List<Layer> layers) {
        List<Box> taken = new ArrayList<>();
        layers.stream()
                .filter(Layer.Limit.class::isInstance)
                .map(Layer.Limit.class::cast)
                .filter(limit -> !limit.label().isEmpty())
                .sorted(Comparator.comparing(limit -> !limit.upright()))
                .forEach(limit -> label(limit, layers, taken));
        new TextPlacer(surface, viewport, palette, taken).place(layers);
    }

    /** Draws each curve and point as a shape of its own. */
    void samplesAsShapes(List<Layer> layers) {
        for (Layer layer : layers) {
            MarkStyles.marksOf(layer).ifPresent(marks -> {
                for (int index : MarkStyles.order(marks)) {
                    sample(layer, index, styles.colour(marks, index), 0);
                }
            });
        }
    }

    /** Draws one curve or point, bolder than the others by some pixels. */
    public void sample(Layer layer, int index, int colour, double bolder) {
        if (layer instanceof Layer.Curves curves) {
            Layer.Line line =
                    Layer.Line.along(curves.axis(), "", curves.values().row(index), 0);
            line(line, colour, styles.curveWidth() + bolder);
        } else if (layer instanceof Layer.Points points) {
            Symbol symbol = styles.symbol(points.marks(), index);
            dot(
                    symbol,
                    points.x()[index],
                    points.y()[index],
                    styles.radius() + bolder,
                    colour,
                    bolder > 0 ? 1 : styles.opacity());
        }
    }

    private void paint(Layer layer) {
        if (layer instanceof Layer.Line line) {
            line(line, palette.series(line.colour()), LINE_WIDTH);
        } else if (layer instanceof Layer.Bars bars) {
            bars(bars);
        } else if (layer instanceof Layer.Band band) {
            Box box = viewport.boxOf(new Extent(
                    Span.between(band.from(), band.to()), viewport.extent().y()));
            if (Double.isFinite(box.width())) {
                surface.fill(box, palette.series(0), 0.13);
                surface.fill(new Box(box.x(), 0, 1, box.height()), palette.series(0), 0.6);
                surface.fill(new Box(box.right() - 1, 0, 1, box.height()), palette.series(0), 0.6);
            }
        } else if (layer instanceof Layer.Region region) {
            surface.fill(
                    viewport.boxOf(new Extent(
                            Span.between(region.from(), region.to()),
                            viewport.extent().y())),
                    palette.series(1),
                    0.16);
        } else if (layer instanceof Layer.Limit limit && limit.upright()) {
            double x = Surface.crisp(viewport.pixelX(limit.value()));
            surface.line(x, 0, x, viewport.height(), palette.muted(), true);
        } else if (layer instanceof Layer.Limit limit) {
            double y = Surface.crisp(viewport.pixelY(limit.value()));
            surface.line(0, y, viewport.width(), y, palette.muted(), true);
        } else if (layer instanceof Layer.Diagonal) {
            Span x = viewport.extent().x();
            double[] ends = {x.low(), x.high()};
            line(new Layer.Line("", ends, ends, 0, false), palette.muted(), 1);
        }
    }

    private void line(Layer.Line line, int colour, double width) {
        double[] x = Arrays.stream(line.x()).map(viewport::pixelX).toArray();
        double[] y = Arrays.stream(line.y()).map(viewport::pixelY).toArray();
        surface.line(x, y, colour, line.dashed() ? 1 : width, line.dashed());
        IntPredicate drawn = i -> i >= 0 && i < x.length && Double.isFinite(x[i] + y[i]);
        for (int i = 0; i < x.length; i++) {
            if (line.dotted() || !drawn.test(i - 1) && !drawn.test(i + 1)) {
                dot(Symbol.CIRCLE, line.x()[i], line.y()[i], line.dotted() ? DOT_RADIUS : width, colour, 1);
            }
        }
    }

    private void dot(Symbol symbol, double x, double y, double radius, int colour, double opacity) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            surface.symbol(symbol, viewport.pixelX(x), viewport.pixelY(y), radius, colour, opacity);
        }
    }

    private void bars(Layer.Bars bars) {
        for (int i = 0; i < bars.x().length; i++) {
            Span across = Span.between(bars.x()[i] - bars.width() / 2, bars.x()[i] + bars.width() / 2);
            Box box = viewport.boxOf(new Extent(across, Span.between(0, bars.height()[i])));
            if (Double.isFinite(box.width() + box.height())) {
                double width = box.width() > 4 ? box.width() - 1 : Math.max(1, box.width());
                surface.fill(new Box(box.x(), box.y(), width, box.height()), palette.series(bars.colour()), 0.8);
            }
        }
    }

    private boolean coversLine(Box box, List<Layer> layers) {
        Box around = new Box(box.x() - 2 * PADDING, box.y(), box.width() + 4 * PADDING, box.height());
        return layers.stream()
                .anyMatch(layer -> layer instanceof Layer.Line line
                        && IntStream.range(0, line.x().length)
                                .anyMatch(i -> around.overlaps(
                                        new Box(viewport.pixelX(line.x()[i]), viewport.pixelY(line.y()[i]), 0, 0))));
    }

    /** Sets a label beside its line, at the first place that is inside the area and free of other labels. */
    private void label(Layer.Limit limit, List<Layer> layers, List<Box> taken) {
        double at = limit.upright() ? viewport.pixelX(limit.value()) : viewport.pixelY(limit.value());
        if (!(at >= 0 && at <= (limit.upright() ? viewport.width() : viewport.height()))) {
            return;
        }
        String text = surface.fitted(limit.label(), Surface.Face.LABEL, viewport.width() / 2);
        double width = surface.width(text) + 2 * PADDING;
        double height = surface.lineHeight();
        Box box;
        if (limit.upright()) {
            double left = at + 2 + width <= viewport.width() ? at + 2 : Math.max(0, at - 1 - width);
            Box top = new Box(left, 1, width, height);
            Box middle = new Box(left, (viewport.height() - height) / 2, width, height);
            box = coversLine(top, layers) && !coversLine(middle, layers) ? middle : top;
        } else {
            double above = at - 1 - height >= 0 ? at - 1 - height : at + 2;
            double below = at + 2 + height <= viewport.height() ? at + 2 : above;
            double right = viewport.width() - width - 1;
            List<Box> places = List.of(
                    new Box(right, above, width, height),
                    new Box(right, below, width, height),
                    new Box(1, above, width, height),
                    new Box(1, below, width, height));
            box = places.stream()
                    .filter(place -> !coversLine(place, layers))
                    .findFirst()
                    .orElse(places.get(0));
        }
        while (taken.stream().anyMatch(box::overlaps)) {
            box = new Box(box.x() - (limit.upright() ? 0 : 8), box.y() + (limit.upright() ? 4 : 0), width, height);
        }
        if (box.x() >= 0 && box.bottom() <= viewport.height()) {
            taken.add(box);
            surface.fill(box, palette.background(), 0.7);
            surface.text(text, box.x() + PADDING, box.y() + height / 2, Surface.Face.LABEL, palette.muted());
        }
    }
}
