package org.specwright.plot.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

/** What the colours of a plot mean. */
public record Legend(List<Entry> entries) {
    private static final double GAP = 12;
    private static final double KEY = 15;
    private static final double RAMP = 64;
    private static final double SPACE = 5;

    /** One item of a legend. */
    public sealed interface Entry {
        String label();
    }

    /** A class of points, or bars. */
    public record Swatch(String label, int colour, Symbol symbol) implements Entry {}

    /** A class of curves, or a line. */
    public record Stroke(String label, int colour) implements Entry {}

    /** A continuous scale. */
    public record Ramp(String label, String low, String high) implements Entry {}

    /** Stands for the entries that found no room. */
    private record More(String label) implements Entry {}

    public static Legend of(Plot plot, MarkStyles styles) {
        Palette palette = styles.palette();
        Set<Entry> entries = new LinkedHashSet<>();
        styles.gradients()
                .forEach((label, span) ->
                        entries.add(new Ramp(label, Numbers.rounded(span.low(), 4), Numbers.rounded(span.high(), 4))));
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Line line) {
                entries.add(new Stroke(line.label(), palette.series(line.colour())));
            } else if (layer instanceof Layer.Bars bars) {
                entries.add(new Swatch(bars.label(), palette.series(bars.colour()), Symbol.SQUARE));
            }
            MarkStyles.marksOf(layer)
                    .ifPresent(
                            marks -> entries.addAll(keys(marks.colouring(), layer instanceof Layer.Curves, palette)));
        }
        return new Legend(entries.stream()
                .filter(entry -> entry instanceof Ramp || !entry.label().isEmpty())
                .toList());
    }

    private static List<Entry> keys(Colouring colouring, boolean curves, Palette palette) {
        List<Entry> keys = new ArrayList<>();
        if (colouring instanceof Colouring.Classes classes) {
            for (int index :
                    Arrays.stream(classes.classes()).distinct().sorted().toArray()) {
                keys.add(key(classes.labels().get(index), palette.series(index), Symbol.ofClass(index), curves));
            }
        } else if (colouring instanceof Colouring.Gradient gradient && !Vectors.isFinite(gradient.values())) {
            keys.add(key("no value", Palette.MISSING, Symbol.CIRCLE, curves));
        }
        return keys;
    }

    private static Entry key(String label, int colour, Symbol symbol, boolean curves) {
        return curves ? new Stroke(label, colour) : new Swatch(label, colour, symbol);
    }

    /** The entries in at most so many rows. Those that do not fit are counted at the end. */
    List<Legend> wrapped(Surface surface, double room, int mostRows) {
        List<Legend> rows = new ArrayList<>();
        int next = 0;
        while (next < entries.size() && rows.size() < mostRows) {
            int end = next + 1;
            while (end < entries.size() && new Legend(entries.subList(next, end + 1)).width(surface) <= room) {
                end++;
            }
            Legend row = new Legend(entries.subList(next, end));
            if (end < entries.size() && rows.size() == mostRows - 1) {
                while (end > next + 1 && withCountOfRest(next, end).width(surface) > room) {
                    end--;
                }
                row = withCountOfRest(next, end);
            }
            rows.add(row);
            next = end;
        }
        return rows;
    }

    private Legend withCountOfRest(int from, int to) {
        List<Entry> row = new ArrayList<>(entries.subList(from, to));
        row.add(new More("+" + (entries.size() - to) + " more"));
        return new Legend(row);
    }

    /** The width in one row. */
    double width(Surface surface) {
        return entries.stream()
                        .mapToDouble(entry -> surface.width(entry.label()) + keyWidth(entry, surface) + GAP)
                        .sum()
                - GAP;
    }

    /** Draws one row. If even that is too long, its first label gives way. */
    void paint(Surface surface, Palette palette, double left, double y, double room) {
        double excess = Math.max(0, width(surface) - room);
        double x = left;
        for (Entry entry : entries) {
            String label = surface.fitted(entry.label(), Surface.Face.LABEL, surface.width(entry.label()) - excess);
            excess = 0;
            surface.text(
                    label,
                    entry instanceof Ramp ? x : x + keyWidth(entry, surface),
                    y,
                    Surface.Face.LABEL,
                    palette.muted());
            if (entry instanceof Swatch swatch) {
                surface.symbol(swatch.symbol(), x + 6, y, 4, swatch.colour(), 1);
            } else if (entry instanceof Stroke stroke) {
                surface.fill(new Box(x, Math.round(y) - 1, KEY - 4, 3), stroke.colour(), 1);
            } else if (entry instanceof Ramp ramp) {
                paintRamp(surface, palette, ramp, x + surface.width(label) + 2 * SPACE, y);
            }
            x += surface.width(label) + keyWidth(entry, surface) + GAP;
        }
    }

    private static void paintRamp(Surface surface, Palette palette, Ramp ramp, double x, double y) {
        surface.text(ramp.low(), x, y, Surface.Face.LABEL, palette.muted());
        double start = Math.round(x + surface.width(ramp.low()) + SPACE);
        for (int step = 0; step < RAMP; step += 2) {
            // Each slice reaches under the next, so that no seam shows when the drawing is scaled.
            Box slice = new Box(start + step, Math.round(y) - 4, Math.min(4, RAMP - step), 8);
            surface.fill(slice, palette.gradient(step / (RAMP - 2)), 1);
        }
        surface.text(ramp.high(), start + RAMP + SPACE, y, Surface.Face.LABEL, palette.muted());
    }

    private static double keyWidth(Entry entry, Surface surface) {
        if (entry instanceof Ramp ramp) {
            return surface.width(ramp.low()) + RAMP + surface.width(ramp.high()) + 4 * SPACE;
        }
        return entry instanceof More ? 0 : KEY;
    }
}
