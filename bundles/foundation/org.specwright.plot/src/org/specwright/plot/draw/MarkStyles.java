package org.specwright.plot.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;

/** The colour, shape, size and order of the curves and points of one plot. */
public final class MarkStyles {
    private final Palette palette;
    private final int count;
    private final double pointScale;

    /** Layers that are coloured by the same column share one scale. */
    private final Map<String, Span> gradients = new LinkedHashMap<>();

    public MarkStyles(Plot plot, Palette palette) {
        this(plot, palette, 1);
    }

    /** @param pointScale 1 for points of the usual size */
    public MarkStyles(Plot plot, Palette palette, double pointScale) {
        this.pointScale = pointScale;
        this.palette = palette;
        List<Marks> all = marksIn(plot);
        count = all.stream().mapToInt(marks -> marks.rows().length).sum();
        for (Marks marks : all) {
            if (marks.colouring() instanceof Colouring.Gradient gradient) {
                DoubleSummaryStatistics finite = Arrays.stream(gradient.values())
                        .filter(Double::isFinite)
                        .summaryStatistics();
                if (finite.getCount() > 0) {
                    gradients.merge(gradient.label(), new Span(finite.getMin(), finite.getMax()), MarkStyles::union);
                }
            }
        }
    }

    /** The marks of a layer of curves or points. */
    public static Optional<Marks> marksOf(Layer layer) {
        if (layer instanceof Layer.Curves curves) {
            return Optional.of(curves.marks());
        }
        return layer instanceof Layer.Points points ? Optional.of(points.marks()) : Optional.empty();
    }

    public static List<Marks> marksIn(Plot plot) {
        return plot.layers().stream().flatMap(layer -> marksOf(layer).stream()).toList();
    }

    public Palette palette() {
        return palette;
    }

    public int colour(Marks marks, int index) {
        if (marks.colouring() instanceof Colouring.Gradient gradient) {
            double value = gradient.values()[index];
            Span span = gradients.get(gradient.label());
            if (span == null || !Double.isFinite(value)) {
                return Palette.MISSING;
            }
            return palette.gradient(span.length() > 0 ? (value - span.low()) / span.length() : 0.5);
        }
        return palette.series(classOf(marks, index));
    }

    public Symbol symbol(Marks marks, int index) {
        return Symbol.ofClass(classOf(marks, index));
    }

    /** Points shrink as they crowd. */
    public double radius() {
        return pointScale * (count <= 200 ? 3.4 : count <= 2000 ? 2.8 : 2);
    }

    double curveWidth() {
        return count <= 20 ? 1.5 : 1;
    }

    public double opacity() {
        return count <= 20 ? 1 : 0.8;
    }

    Map<String, Span> gradients() {
        return gradients;
    }

    /** Indices from the bottom to the top. Rare classes lie on top, so that a crowd hides no outlier. */
    public static int[] order(Marks marks) {
        int size = marks.rows().length;
        int[] members = new int
                [marks.colouring() instanceof Colouring.Classes classes
                        ? classes.labels().size()
                        : 1];
        IntStream.range(0, size).forEach(index -> members[classOf(marks, index)]++);
        // The rank goes into the upper half of each key, and the index into the lower.
        return IntStream.range(0, size)
                .mapToLong(index ->
                        (hasNoValue(marks, index) ? 0L : size + 1L - members[classOf(marks, index)]) << Integer.SIZE
                                | index)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private static boolean hasNoValue(Marks marks, int index) {
        return marks.colouring() instanceof Colouring.Gradient gradient && !Double.isFinite(gradient.values()[index]);
    }

    private static int classOf(Marks marks, int index) {
        return marks.colouring() instanceof Colouring.Classes classes ? classes.classes()[index] : 0;
    }

    private static Span union(Span one, Span other) {
        return new Span(Math.min(one.low(), other.low()), Math.max(one.high(), other.high()));
    }
}
