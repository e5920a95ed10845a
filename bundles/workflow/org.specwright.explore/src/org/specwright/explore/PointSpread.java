package org.specwright.explore;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** How the values at each point are spread over some rows. Missing values are skipped, and a figure that too few define is NaN. */
public record PointSpread(double[] counts, double[] means, double[] deviations, double[] lowest, double[] highest) {
    public static PointSpread of(Matrix values, int[] rows) {
        int points = values.columns();
        PointSpread spread = new PointSpread(
                new double[points], new double[points], new double[points], new double[points], new double[points]);
        Arrays.fill(spread.lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(spread.highest, Double.NEGATIVE_INFINITY);
        // Welford's updates; until the end, the deviations hold sums of squares.
        for (int row : rows) {
            for (int j = 0; j < points; j++) {
                double value = values.get(row, j);
                if (Double.isFinite(value)) {
                    double change = value - spread.means[j];
                    spread.means[j] += change / ++spread.counts[j];
                    spread.deviations[j] += change * (value - spread.means[j]);
                    spread.lowest[j] = Math.min(spread.lowest[j], value);
                    spread.highest[j] = Math.max(spread.highest[j], value);
                }
            }
        }
        for (int j = 0; j < points; j++) {
            spread.deviations[j] =
                    spread.counts[j] > 1 ? Math.sqrt(spread.deviations[j] / (spread.counts[j] - 1)) : Double.NaN;
            if (spread.counts[j] == 0) {
                spread.means[j] = Double.NaN;
                spread.lowest[j] = Double.NaN;
                spread.highest[j] = Double.NaN;
            }
        }
        return spread;
    }

    /** Over all rows but the outliers. */
    public static PointSpread of(Spectra spectra, List<Role> roles) {
        return of(spectra.values(), Vectors.complement(Role.OUTLIER.rowsIn(roles), roles.size()));
    }

    /** By their headings. */
    public Map<String, double[]> figures() {
        Map<String, double[]> figures = new LinkedHashMap<>();
        figures.put("Mean", means);
        figures.put("Deviation", deviations);
        figures.put("Lowest", lowest);
        figures.put("Highest", highest);
        return figures;
    }

    /** A dot at each variable's mean, and a stroke one deviation to each side of it. */
    public Plot plot(Axis axis) {
        double[] x = IntStream.range(0, 3 * axis.size())
                .mapToDouble(i -> axis.at(i / 3))
                .toArray();
        double[] strokes = IntStream.range(0, x.length)
                .mapToDouble(i -> i % 3 == 2 ? Double.NaN : means[i / 3] + (i % 3 == 0 ? -1 : 1) * deviations[i / 3])
                .toArray();
        double[] dots = IntStream.range(0, x.length)
                .mapToDouble(i -> i % 3 == 0 ? means[i / 3] : Double.NaN)
                .toArray();
        return new Plot(
                "Mean and deviation of each variable",
                Scale.of(axis),
                Scale.of("Value"),
                List.of(
                        new Layer.Line("± deviation", x, strokes, DataPlots.GREY, false),
                        new Layer.Line("mean", x, dots, 0, true)));
    }
}
