package org.specwright.plot.draw;

import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The part of the plane that a plot shows. */
public record Extent(Span x, Span y) {
    private static final double MARGIN = 0.06;

    /** Keeps the length of a span finite. */
    private static final double LARGEST = 1e300;

    /** Values that differ by less than this share of their size differ by rounding alone. */
    private static final double FLAT = 1e-11;

    /** Holds every finite value and limit of the plot, with a margin. */
    public static Extent of(Plot plot) {
        Reach x = new Reach();
        Reach y = new Reach();
        for (Layer layer : plot.layers()) {
            include(layer, x, y);
        }
        if (plot.layers().contains(new Layer.Diagonal())) {
            x.include(y.low);
            x.include(y.high);
            y = x;
        }
        boolean standsOnZero = y.low == 0 && plot.layers().stream().anyMatch(Layer.Bars.class::isInstance);
        return new Extent(
                x.span(plot.x().kind(), runsEdgeToEdge(plot) ? 0 : MARGIN),
                y.span(standsOnZero ? Scale.Kind.FROM_ZERO : plot.y().kind(), MARGIN));
    }

    private static boolean runsEdgeToEdge(Plot plot) {
        return plot.x().kind() != Scale.Kind.COUNT
                && plot.x().kind() != Scale.Kind.BLANK
                && plot.layers().stream()
                        .allMatch(layer -> layer instanceof Layer.Curves
                                || layer instanceof Layer.Band
                                || layer instanceof Layer.Region
                                || layer instanceof Layer.Line line && !line.dotted()
                                || layer instanceof Layer.Limit limit && !limit.upright());
    }

    private static void include(Layer layer, Reach x, Reach y) {
        if (layer instanceof Layer.Curves curves) {
            x.include(curves.axis().first());
            x.include(curves.axis().last());
            for (double value : curves.values().backingArray()) {
                y.include(value);
            }
        } else if (layer instanceof Layer.Points points) {
            includePairs(points.x(), points.y(), x, y);
        } else if (layer instanceof Layer.Line line) {
            includePairs(line.x(), line.y(), x, y);
        } else if (layer instanceof Layer.Bars bars) {
            for (int i = 0; i < bars.x().length; i++) {
                x.include(bars.x()[i] - bars.width() / 2);
                x.include(bars.x()[i] + bars.width() / 2);
                y.include(bars.height()[i]);
            }
            y.include(0);
        } else if (layer instanceof Layer.Limit limit) {
            (limit.upright() ? x : y).include(limit.value());
        }
    }

    private static void includePairs(double[] xs, double[] ys, Reach x, Reach y) {
        for (int i = 0; i < xs.length; i++) {
            if (Double.isFinite(xs[i]) && Double.isFinite(ys[i])) {
                x.include(xs[i]);
                y.include(ys[i]);
            }
        }
    }

    /** The lowest and highest finite value so far. */
    private static final class Reach {
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        void include(double value) {
            if ((value < low || value > high) && Double.isFinite(value)) {
                double bounded = Math.max(-LARGEST, Math.min(LARGEST, value));
                low = Math.min(low, bounded);
                high = Math.max(high, bounded);
            }
        }

        Span span(Scale.Kind kind, double margin) {
            if (low > high) {
                return new Span(0, 1);
            }
            boolean fromZero = kind == Scale.Kind.FROM_ZERO;
            double from = fromZero ? Math.min(low, 0) : low;
            double to = fromZero ? Math.max(high, 0) : high;
            double size = Math.max(Math.abs(from), Math.abs(to));
            double room = (to - from) * margin;
            if (to - from <= Math.max(FLAT * size, 1 / LARGEST)) {
                room = size <= 1 / LARGEST || kind == Scale.Kind.COUNT && size < 1e6 ? 1 : size / 10;
            }
            return new Span(fromZero && from == 0 ? 0 : from - room, to + room);
        }
    }
}
