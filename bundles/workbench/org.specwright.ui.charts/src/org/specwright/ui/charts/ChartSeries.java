package org.specwright.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Symbol;
import org.specwright.plot.draw.Viewport;

/**
 * Gives SWTChart the lines, points and bars of a plot that are of ordinary size, as its series. The others are painted behind
 * them; docs/developers/architecture.md says why.
 */
final class ChartSeries {
    /** Tells them from the series that a plug-in adds. */
    private static final String PREFIX = "specwright:";

    private static final int MOST_POINTS = 1000;
    private static final int MOST_BARS = 200;
    private static final int MOST_SERIES_OF_A_LAYER = 40;

    /** SWTChart puts each corner on a whole pixel, so a line with more of them turns into stairs. */
    private static final int MOST_CORNERS = 150;

    private static final int LINE_WIDTH = 2;
    private static final int DOT_SIZE = 3;

    private record Dots(ILineSeries<?> series, int[] colours) {}

    private final Chart chart;
    private final Set<Layer> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Dots> dots = new ArrayList<>();
    private final Map<IBarSeries<?>, Double> barWidths = new HashMap<>();
    private int count;
    private double opacity = 1;

    ChartSeries(Chart chart) {
        this.chart = chart;
        // Thinning a scatter takes a table of four times the pixels, for every series and every zoom.
        chart.enableCompress(false);
    }

    /** Call it while the chart's updates are suspended. */
    void show(Scene scene) {
        ISeriesSet all = chart.getSeriesSet();
        ids().filter(id -> id.startsWith(PREFIX)).forEach(all::deleteSeries);
        List<String> ofPlugins = ids().toList();
        taken.clear();
        dots.clear();
        barWidths.clear();
        opacity = 1;
        boolean fewPoints = scene.plot().layers().stream().noneMatch(Layer.Curves.class::isInstance)
                && MarkStyles.marksIn(scene.plot()).stream()
                                .mapToInt(marks -> marks.rows().length)
                                .sum()
                        <= MOST_POINTS;
        for (Layer layer : scene.plot().layers()) {
            if (layer instanceof Layer.Line line && add(line, scene.palette())
                    || layer instanceof Layer.Bars bars && add(bars, scene.palette())
                    || layer instanceof Layer.Points points && fewPoints && add(points, scene.styles())) {
                taken.add(layer);
            }
        }
        ofPlugins.forEach(all::bringToFront);
    }

    /** Whether SWTChart draws this layer. */
    boolean draws(Layer layer) {
        return taken.contains(layer);
    }

    /** Readies the graphics for the series, since they have no settings for these. */
    void prepare(GC gc, Viewport viewport, Palette palette, double sampleOpacity) {
        barWidths.forEach((series, width) -> series.setBarWidth(
                (int) Math.max(1, width / viewport.extent().x().length() * viewport.width() - 2)));
        if (sampleOpacity != opacity) {
            opacity = sampleOpacity;
            dots.forEach(each -> colour(each, palette));
        }
        gc.setLineAttributes(new LineAttributes(1, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        gc.setAlpha(dots.isEmpty() ? 255 : 215);
    }

    private boolean add(Layer.Line line, Palette palette) {
        List<int[]> stretches = stretches(line);
        if (line.dashed() || line.x().length > MOST_CORNERS || stretches.size() > MOST_SERIES_OF_A_LAYER) {
            return false;
        }
        Color colour = GcSurface.colour(palette.series(line.colour()));
        for (int[] stretch : stretches) {
            ILineSeries<?> series = (ILineSeries<?>) create(
                    ISeries.SeriesType.LINE,
                    line.label(),
                    Vectors.select(line.x(), stretch),
                    Vectors.select(line.y(), stretch));
            series.setAntialias(SWT.ON);
            series.setLineWidth(LINE_WIDTH);
            series.setLineColor(colour);
            series.setSymbolColor(colour);
            series.setSymbolSize(line.dotted() ? DOT_SIZE : LINE_WIDTH);
            series.setSymbolType(
                    line.dotted() || stretch.length == 1
                            ? ILineSeries.PlotSymbolType.CIRCLE
                            : ILineSeries.PlotSymbolType.NONE);
        }
        return true;
    }

    private boolean add(Layer.Bars bars, Palette palette) {
        int[] finite = finite(bars.x(), bars.height()).toArray();
        if (finite.length == 0 || finite.length > MOST_BARS) {
            return false;
        }
        IBarSeries<?> series = (IBarSeries<?>) create(
                ISeries.SeriesType.BAR,
                bars.label(),
                Vectors.select(bars.x(), finite),
                Vectors.select(bars.height(), finite));
        series.setBarColor(GcSurface.colour(palette.series(bars.colour())));
        series.setBarWidthStyle(IBarSeries.BarWidthStyle.FIXED);
        series.setBarOverlay(true);
        barWidths.put(series, bars.width());
        return true;
    }

    /** A series for each class, since a series has one symbol. */
    private boolean add(Layer.Points points, MarkStyles styles) {
        Marks marks = points.marks();
        Map<Integer, List<Integer>> byClass = Arrays.stream(MarkStyles.order(marks))
                .filter(i -> Double.isFinite(points.x()[i]) && Double.isFinite(points.y()[i]))
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> marks.colouring() instanceof Colouring.Classes sorted
                                        && sorted.labels().size() <= MOST_SERIES_OF_A_LAYER
                                ? sorted.classes()[i]
                                : styles.symbol(marks, i).ordinal(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> members : byClass.values()) {
            int[] own = members.stream().mapToInt(Integer::intValue).toArray();
            Symbol symbol = styles.symbol(marks, own[0]);
            ILineSeries<?> series = (ILineSeries<?>) create(
                    ISeries.SeriesType.LINE, "", Vectors.select(points.x(), own), Vectors.select(points.y(), own));
            series.setLineStyle(LineStyle.NONE);
            series.setSymbolType(ILineSeries.PlotSymbolType.valueOf(symbol.name()));
            series.setSymbolSize((int) Math.round(
                    styles.radius() * (symbol == Symbol.DIAMOND ? 1.3 : symbol == Symbol.SQUARE ? 0.9 : 1.05)));
            dots.add(new Dots(
                    series, Arrays.stream(own).map(i -> styles.colour(marks, i)).toArray()));
            colour(dots.get(dots.size() - 1), styles.palette());
        }
        return true;
    }

    private void colour(Dots each, Palette palette) {
        each.series()
                .setSymbolColors(Arrays.stream(each.colours())
                        .mapToObj(colour -> GcSurface.colour(Palette.mixed(palette.background(), colour, opacity)))
                        .toArray(Color[]::new));
    }

    private ISeries<?> create(ISeries.SeriesType type, String label, double[] x, double[] y) {
        ISeries<?> series = chart.getSeriesSet().createSeries(type, PREFIX + count++);
        series.setDescription(label);
        series.setVisibleInLegend(false);
        series.setXSeries(x);
        series.setYSeries(y);
        return series;
    }

    private Stream<String> ids() {
        return Arrays.stream(chart.getSeriesSet().getSeries()).map(ISeries::getId);
    }

    /** A series cannot break, so each unbroken stretch needs its own. */
    private static List<int[]> stretches(Layer.Line line) {
        int[] finite = finite(line.x(), line.y()).toArray();
        List<int[]> stretches = new ArrayList<>();
        for (int start = 0, end = 1; end <= finite.length; end++) {
            if (end == finite.length || finite[end] != finite[end - 1] + 1) {
                stretches.add(Arrays.copyOfRange(finite, start, end));
                start = end;
            }
        }
        return stretches;
    }

    private static IntStream finite(double[] x, double[] y) {
        return IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]));
    }
}
