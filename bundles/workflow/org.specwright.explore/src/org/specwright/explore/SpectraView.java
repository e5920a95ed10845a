package org.specwright.explore;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.figures.Figures;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Ways to look at many spectra. Rows marked as outliers count in no mean or deviation, and missing values are skipped. */
public enum SpectraView {
    EACH("Each spectrum"),
    MEANS("Mean"),
    DEVIATIONS("Standard deviation"),
    DIFFERENCES("Each less the mean"),
    CLASS_DIFFERENCES("Class means less the mean"),
    STACKED("Stacked");

    private final String label;

    SpectraView(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /**
     * @param each the plot of every row, by {@link DataPlots#spectra}
     * @param colouring of every row. Its classes each get a line, or a level in the stack
     */
    public Plot of(Plot each, Colouring colouring, List<Role> roles) {
        Layer.Curves curves = (Layer.Curves) each.layers().get(0);
        Colouring.Classes classes = colouring instanceof Colouring.Classes sorted
                ? sorted
                : new Colouring.Classes(List.of(""), new int[roles.size()]);
        int[] counted = Vectors.complement(Role.OUTLIER.rowsIn(roles), roles.size());
        String title = each.title() + ": " + label.toLowerCase(Locale.ROOT);
        Supplier<double[]> mean = () -> PointSpread.of(curves.values(), counted).means();
        return switch (this) {
            case EACH -> each;
            case MEANS -> new Plot(title, each.x(), each.y(), lines(curves, classes, counted, PointSpread::means));
            case DEVIATIONS ->
                new Plot(
                        title,
                        each.x(),
                        new Scale("Standard deviation", Scale.Kind.FROM_ZERO),
                        lines(curves, classes, counted, PointSpread::deviations));
            case DIFFERENCES ->
                new Plot(
                        title,
                        each.x(),
                        Scale.of("Difference"),
                        List.of(new Layer.Curves(curves.axis(), curves.values().minusRow(mean.get()), curves.marks())));
            case CLASS_DIFFERENCES -> {
                double[] all = mean.get();
                yield new Plot(
                        title,
                        each.x(),
                        Scale.of("Difference"),
                        lines(curves, classes, counted, spread -> Vectors.minus(spread.means(), all)));
            }
            case STACKED ->
                new Plot(
                        title,
                        each.x(),
                        new Scale(each.y().title() + ", offset", Scale.Kind.BLANK),
                        List.of(stacked(curves, classes)));
        };
    }

    /** Pearson's r of each point with a property, over the calibration rows. */
    public static Plot correlation(Spectra spectra, Series property, List<Role> roles) {
        int[] rows = Arrays.stream(property.rowsWithValue())
                .filter(row -> roles.get(row) == Role.CALIBRATION)
                .toArray();
        double[] r = IntStream.range(0, spectra.axis().size())
                .mapToDouble(point -> {
                    int[] both = Arrays.stream(rows)
                            .filter(row -> Double.isFinite(spectra.values().get(row, point)))
                            .toArray();
                    double[] x = Arrays.stream(both)
                            .mapToDouble(row -> spectra.values().get(row, point))
                            .toArray();
                    double[] y = Vectors.select(property.values(), both);
                    return both.length < 3 || !Figures.varies(x) || !Figures.varies(y)
                            ? Double.NaN
                            : Vectors.dot(Vectors.centred(x), Vectors.centred(y))
                                    / ((both.length - 1) * Vectors.deviation(x) * Vectors.deviation(y));
                })
                .toArray();
        return new Plot(
                "Correlation with " + property.title(),
                Scale.of(spectra.axis()),
                Scale.of("Correlation (r)"),
                List.of(new Layer.Limit("", false, 0), Layer.Line.along(spectra.axis(), "", r, 0)));
    }

    private static List<Layer> lines(
            Layer.Curves curves, Colouring.Classes classes, int[] counted, Function<PointSpread, double[]> figure) {
        return Arrays.stream(counted)
                .boxed()
                .collect(Collectors.groupingBy(row -> classes.classes()[row], TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .<Layer>map(group -> Layer.Line.along(
                        curves.axis(),
                        classes.labels().get(group.getKey()),
                        figure.apply(PointSpread.of(
                                curves.values(),
                                group.getValue().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())),
                        group.getKey()))
                .toList();
    }

    /** Each class on a level of its own; where there is only one, each spectrum. */
    private static Layer stacked(Layer.Curves curves, Colouring.Classes classes) {
        Matrix values = curves.values();
        int[] occurring = Arrays.stream(classes.classes()).distinct().sorted().toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(values.backingArray()).filter(Double::isFinite).summaryStatistics();
        double step =
                (range.getMax() - range.getMin()) * (occurring.length > 1 ? 0.6 : Math.min(0.6, 6.0 / values.rows()));
        int[] levels = occurring.length > 1
                ? Arrays.stream(classes.classes())
                        .map(own -> Arrays.binarySearch(occurring, own))
                        .toArray()
                : Vectors.indices(values.rows());
        return new Layer.Curves(
                curves.axis(),
                Matrix.generate(
                        values.rows(), values.columns(), (row, point) -> values.get(row, point) + step * levels[row]),
                curves.marks());
    }
}
