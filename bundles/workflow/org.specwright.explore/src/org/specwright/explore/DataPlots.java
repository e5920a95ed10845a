package org.specwright.explore;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The plots that check a data set, and need no model of it. Rows marked as outliers shape no bin, box or fence. */
public final class DataPlots {
    /** The last colour of the palette, which no role has. */
    static final int GREY = 6;

    private static final int MOST_BINS = 60;
    private static final double BOX_HALF_WIDTH = 0.3;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private DataPlots() {}

    public static Plot rawSpectra(Spectra spectra, Colouring colouring) {
        return spectra("Raw spectra", spectra, colouring);
    }

    public static Plot spectra(String title, Spectra spectra, Colouring colouring) {
        return spectra(title, spectra.signal().title(), spectra, colouring);
    }

    public static Plot treatedSpectra(Spectra spectra, Colouring colouring) {
        return spectra("Treated spectra", "Treated signal", spectra, colouring);
    }

    private static Plot spectra(String title, String signal, Spectra spectra, Colouring colouring) {
        Marks marks = new Marks(Vectors.indices(spectra.count()), spectra.names(), colouring);
        return new Plot(
                title,
                Scale.of(spectra.axis()),
                Scale.of(signal),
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
        double[] values = Vectors.select(series.values(), counted(series, roles));
        List<Layer> layers = values.length == 0 ? List.of() : List.of(bins(values));
        return new Plot(
                "Histogram of " + series.title(),
                Scale.of(series.title()),
                new Scale("Samples", Scale.Kind.FROM_ZERO),
                layers);
    }

    /** The rows that the histogram counts in the bin at {@code x}. */
    public static int[] rowsInBin(Series series, List<Role> roles, double x) {
        int[] rows = counted(series, roles);
        double width = binWidth(Vectors.select(series.values(), rows));
        return Arrays.stream(rows)
                .filter(row -> bin(series.values()[row], width) == bin(x, width))
                .toArray();
    }

    /** The adjusted box plot, lying, over a point for each sample. */
    public static Plot boxPlot(Series series, List<Role> roles, List<String> names, Colouring colouring) {
        double[] values = series.values();
        AdjustedBoxPlot box = AdjustedBoxPlot.of(values, roles);
        // Multiples of the golden ratio spread the points evenly, and the same way each time.
        double[] spread = IntStream.range(0, values.length)
                .mapToDouble(row -> (row * GOLDEN_RATIO % 1 - 0.5) * 1.5 * BOX_HALF_WIDTH)
                .toArray();
        DoubleSummaryStatistics inside = Arrays.stream(Vectors.select(values, counted(series, roles)))
                .filter(value -> !box.isOutlier(value))
                .summaryStatistics();
        return new Plot(
                "Adjusted box plot of " + series.title(),
                Scale.of(series.title()),
                new Scale("", Scale.Kind.BLANK),
                List.of(
                        points(values, spread, names, colouring),
                        outline(box, inside.getMin(), inside.getMax()),
                        new Layer.Limit("Fence " + Numbers.figure(box.lowerFence()), true, box.lowerFence()),
                        new Layer.Limit("Fence " + Numbers.figure(box.upperFence()), true, box.upperFence())));
    }

    static Layer.Points points(double[] x, double[] y, List<String> names, Colouring colouring) {
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row]) && Double.isFinite(y[row]))
                .toArray();
        return new Layer.Points(Vectors.select(x, rows), Vectors.select(y, rows), Marks.of(rows, names, colouring));
    }

    private static int[] counted(Series series, List<Role> roles) {
        return Arrays.stream(series.rowsWithValue())
                .filter(row -> roles.get(row) != Role.OUTLIER)
                .toArray();
    }

    private static double binWidth(double[] values) {
        DoubleSummaryStatistics extent = Arrays.stream(values).summaryStatistics();
        double range = extent.getMax() - extent.getMin();
        return range > 0 ? roundUp(range / Math.min(MOST_BINS, Math.ceil(Math.sqrt(values.length)))) : 1;
    }

    /** The slack keeps 0.3 out of the bin below it, where 0.3 / 0.1 would put it. */
    private static double bin(double value, double width) {
        return Math.floor(value / width + 1e-9);
    }

    private static Layer.Bars bins(double[] values) {
        double width = binWidth(values);
        double[] bins =
                Arrays.stream(values).map(value -> bin(value, width)).sorted().toArray();
        double first = bins[0];
        double[] counts = new double[(int) (bins[bins.length - 1] - first) + 1];
        for (double bin : bins) {
            counts[(int) (bin - first)]++;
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
