package org.specwright.modelling.explore;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.plot.Colouring;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Marks;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The plots that check a data set, and need no model of it. Rows marked as outliers shape no bin, box or fence. */
public final class DataPlots {
    /** The last colour of the palette, which no role has. */
    static final int GREY = 6;

    private static final int MOST_BINS = 60;
    private static final double BOX_HALF_WIDTH = 0.3;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private DataPlots() {}

    public static Plot spectra(String title, Spectra spectra, Colouring colouring) {
        Marks marks = new Marks(Vectors.indices(spectra.count()), spectra.names(), colouring);
        return new Plot(
                title,
                Scale.of(spectra.axis()),
                Scale.of(spectra.signal().title()),
                List.of(new Layer.Curves(spectra.axis(), spectra.values(), marks)));
    }

    /** A point for each sample that has both values. */
    public static Plot scatter(Series x, Series y, List<String> names, Colouring colouring) {
        return new Plot(
                y.title() + " against " + x.title(),
                Scale.of(x.title()),
                Scale.of(y.title()),
                List.of(points(x.values(), y.values(), names, colouring)));
    }

    /** Bins of a round width, about √n of them. Each holds its lower edge and not its upper. */
    public static Plot histogram(Series series, List<Role> roles) {
        double[] values = Arrays.stream(series.rowsWithValue())
                .filter(row -> roles.get(row) != Role.OUTLIER)
                .mapToDouble(row -> series.values()[row])
                .sorted()
                .toArray();
        List<Layer> layers = values.length == 0 ? List.of() : List.of(bins(values));
        return new Plot(
                "Histogram of " + series.title(),
                Scale.of(series.title()),
                new Scale("Samples", Scale.Kind.FROM_ZERO),
                layers);
    }

    /** The adjusted box plot, lying, over a point for each sample. */
    public static Plot boxPlot(Series series, List<Role> roles, List<String> names, Colouring colouring) {
        double[] values = series.values();
        AdjustedBoxPlot box = AdjustedBoxPlot.of(values, roles);
        // Multiples of the golden ratio spread the points evenly, and the same way each time.
        double[] spread = IntStream.range(0, values.length)
                .mapToDouble(row -> (row * GOLDEN_RATIO % 1 - 0.5) * 1.5 * BOX_HALF_WIDTH)
                .toArray();
        DoubleSummaryStatistics inside = IntStream.range(0, values.length)
                .filter(row -> roles.get(row) != Role.OUTLIER)
                .mapToDouble(row -> values[row])
                .filter(value -> Double.isFinite(value) && !box.isOutlier(value))
                .summaryStatistics();
        return new Plot(
                "Adjusted box plot of " + series.title(),
                Scale.of(series.title()),
                new Scale("", Scale.Kind.BLANK),
                List.of(
                        points(values, spread, names, colouring),
                        outline(box, inside.getMin(), inside.getMax()),
                        new Layer.Limit("Lower fence", true, box.lowerFence()),
                        new Layer.Limit("Upper fence", true, box.upperFence())));
    }

    static Layer.Points points(double[] x, double[] y, List<String> names, Colouring colouring) {
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row]) && Double.isFinite(y[row]))
                .toArray();
        return new Layer.Points(Vectors.select(x, rows), Vectors.select(y, rows), Marks.of(rows, names, colouring));
    }

    private static Layer.Bars bins(double[] sorted) {
        double range = sorted[sorted.length - 1] - sorted[0];
        double width = range > 0 ? roundUp(range / Math.min(MOST_BINS, Math.ceil(Math.sqrt(sorted.length)))) : 1;
        // The slack keeps 0.3 out of the bin below it, where 0.3 / 0.1 would put it.
        DoubleUnaryOperator binOf = value -> Math.floor(value / width + 1e-9);
        double first = binOf.applyAsDouble(sorted[0]);
        double[] counts = new double[(int) (binOf.applyAsDouble(sorted[sorted.length - 1]) - first) + 1];
        for (double value : sorted) {
            counts[(int) (binOf.applyAsDouble(value) - first)]++;
        }
        double[] centres = IntStream.range(0, counts.length)
                .mapToDouble(bin -> (first + bin + 0.5) * width)
                .toArray();
        return new Layer.Bars("", centres, counts, width, 0);
    }

    private static double roundUp(double width) {
        double decade = Math.pow(10, Math.floor(Math.log10(width)));
        return DoubleStream.of(1, 2, 2.5, 5)
                .map(factor -> factor * decade)
                .filter(round -> round >= width)
                .findFirst()
                .orElse(10 * decade);
    }

    private static Layer.Line outline(AdjustedBoxPlot box, double lowest, double highest) {
        double left = box.lowerQuartile();
        double right = box.upperQuartile();
        double h = BOX_HALF_WIDTH;
        double gap = Double.NaN;
        double[][] path = {
            {left, -h},
            {left, h},
            {right, h},
            {right, -h},
            {left, -h},
            {gap, gap},
            {box.median(), -h},
            {box.median(), h},
            {gap, gap},
            {Math.min(lowest, left), 0},
            {left, 0},
            {gap, gap},
            {right, 0},
            {Math.max(highest, right), 0}
        };
        Matrix corners = Matrix.ofRows(path);
        return new Layer.Line("", corners.column(0), corners.column(1), GREY, false);
    }
}
