package org.specwright.plot.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;

/** Finds what a pointer or a lasso means. Positions are pixels of the viewport. */
public record Picker(Plot plot, Viewport viewport) {
    private static final int REACH = 7;

    /** The nearest sample within reach, or else the nearest point of a line or the bar there. */
    public Optional<Hit> at(int x, int y) {
        Nearest sample = new Nearest();
        Nearest other = new Nearest();
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Curves curves) {
                offerCurves(curves, x, y, sample);
            } else if (layer instanceof Layer.Points points) {
                offerPoints(layer, points.x(), points.y(), x, y, sample);
            } else if (layer instanceof Layer.Line line) {
                offerPoints(layer, line.x(), line.y(), x, y, other);
            } else if (layer instanceof Layer.Bars bars) {
                offerBars(bars, x, y, other);
            }
        }
        return sample.hit.or(() -> other.hit);
    }

    /** The rows whose points lie in the lasso, or whose curves pass through it. */
    public BitSet within(Lasso lasso) {
        BitSet rows = new BitSet();
        BitSet[] columns = lasso.columns((int) viewport.width(), (int) viewport.height());
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Points points) {
                for (int i = 0; i < points.x().length; i++) {
                    double x = viewport.pixelX(points.x()[i]);
                    double y = viewport.pixelY(points.y()[i]);
                    if (x >= 0
                            && x <= columns.length
                            && touches(columns[Math.min((int) x, columns.length - 1)], y, y)) {
                        rows.set(points.marks().rows()[i]);
                    }
                }
            } else if (layer instanceof Layer.Curves curves) {
                addCurves(curves, columns, rows);
            }
        }
        return rows;
    }

    /** Where a row is: its point, or a place in view where its curve is clear of the others. */
    public Optional<Hit> find(int row) {
        for (Layer layer : plot.layers()) {
            int[] rows = MarkStyles.marksOf(layer).map(Marks::rows).orElse(new int[0]);
            int index = IntStream.range(0, rows.length)
                    .filter(i -> rows[i] == row)
                    .findFirst()
                    .orElse(-1);
            if (index >= 0 && layer instanceof Layer.Curves curves) {
                List<Hit> places = IntStream.range(0, curves.axis().size())
                        .mapToObj(point -> new Hit(
                                layer,
                                index,
                                curves.axis().at(point),
                                curves.values().get(index, point)))
                        .filter(this::isInView)
                        .map(hit -> Map.entry(hit, clearance(curves, hit)))
                        .sorted(Comparator.comparingDouble(place -> -place.getValue()))
                        .map(place -> place.getKey())
                        .toList();
                return places.stream()
                        .filter(this::isPicked)
                        .findFirst()
                        .or(() -> places.stream().findFirst());
            }
            if (index >= 0 && layer instanceof Layer.Points points) {
                return Optional.of(new Hit(layer, index, points.x()[index], points.y()[index]))
                        .filter(this::isInView);
            }
        }
        return Optional.empty();
    }

    private boolean isPicked(Hit hit) {
        return at((int) viewport.pixelX(hit.x()), (int) viewport.pixelY(hit.y()))
                .flatMap(Hit::row)
                .equals(hit.row());
    }

    private boolean isInView(Hit hit) {
        double x = viewport.pixelX(hit.x());
        double y = viewport.pixelY(hit.y());
        return x >= 0 && x <= viewport.width() && y >= 0 && y <= viewport.height();
    }

    private static double clearance(Layer.Curves curves, Hit hit) {
        double[] values = curves.values().column(curves.axis().nearest(hit.x()));
        return IntStream.range(0, values.length)
                .filter(i -> i != hit.index() && Double.isFinite(values[i]))
                .mapToDouble(i -> Math.abs(values[i] - hit.y()))
                .min()
                .orElse(0);
    }

    private void addCurves(Layer.Curves curves, BitSet[] columns, BitSet rows) {
        int[] used = IntStream.range(0, columns.length)
                .filter(x -> !columns[x].isEmpty())
                .toArray();
        if (used.length == 0) {
            return;
        }
        BitSet anyColumn = new BitSet();
        Arrays.stream(columns).forEach(anyColumn::or);
        CurveTrace trace = new CurveTrace(curves, viewport, used[0], used[used.length - 1]);
        for (int i = 0; i < curves.values().rows(); i++) {
            trace.take(i);
            if (!touches(anyColumn, CurveTrace.pixels(trace.highest()), CurveTrace.pixels(trace.deepest()))) {
                continue;
            }
            trace.follow();
            for (int x : used) {
                if (touches(columns[x], CurveTrace.pixels(trace.top(x)), CurveTrace.pixels(trace.bottom(x)))) {
                    rows.set(curves.marks().rows()[i]);
                    break;
                }
            }
        }
    }

    private static boolean touches(BitSet column, double top, double bottom) {
        int inside = column.nextSetBit(Math.max(0, (int) top));
        return inside >= 0 && inside <= bottom;
    }

    private void offerCurves(Layer.Curves curves, int x, int y, Nearest nearest) {
        CurveTrace trace = new CurveTrace(curves, viewport, x - REACH, x + REACH);
        int point = curves.axis().nearest(viewport.dataX(x + 0.5));
        for (int i = 0; i < curves.values().rows(); i++) {
            trace.take(i);
            if (gap(y, trace.highest(), trace.deepest()) > nearest.distance) {
                continue;
            }
            trace.follow();
            double least = Double.POSITIVE_INFINITY;
            for (int column = x - REACH; column <= x + REACH; column++) {
                double gap = gap(y, trace.top(column), trace.bottom(column));
                least = Math.min(least, gap * gap + (column - x) * (column - x));
            }
            nearest.offer(
                    Math.sqrt(least),
                    curves,
                    i,
                    curves.axis().at(point),
                    curves.values().get(i, point));
        }
    }

    /** From the middle of a row of pixels to the nearest height of a trace between two. */
    private static double gap(int y, int top, int bottom) {
        return Math.max(0, Math.max(CurveTrace.pixels(top) - y - 0.5, y + 0.5 - CurveTrace.pixels(bottom)));
    }

    private void offerPoints(Layer layer, double[] xs, double[] ys, int x, int y, Nearest nearest) {
        for (int i = 0; i < xs.length; i++) {
            double across = viewport.pixelX(xs[i]) - x - 0.5;
            double upward = viewport.pixelY(ys[i]) - y - 0.5;
            nearest.offer(Math.sqrt(across * across + upward * upward), layer, i, xs[i], ys[i]);
        }
    }

    private void offerBars(Layer.Bars bars, int x, int y, Nearest nearest) {
        for (int i = 0; i < bars.x().length; i++) {
            Span upward = Span.between(viewport.pixelY(0), viewport.pixelY(bars.height()[i]));
            if (Math.abs(viewport.dataX(x) - bars.x()[i]) <= bars.width() / 2
                    && upward.overlaps(new Span(y - REACH, y + REACH))) {
                nearest.offer(REACH, bars, i, bars.x()[i], bars.height()[i]);
            }
        }
    }

    /** The best candidate so far; of equals, the later. */
    private static final class Nearest {
        private double distance = REACH;
        private Optional<Hit> hit = Optional.empty();

        void offer(double offered, Layer layer, int index, double x, double y) {
            if (offered <= distance) {
                distance = offered;
                hit = Optional.of(new Hit(layer, index, x, y));
            }
        }
    }
}
