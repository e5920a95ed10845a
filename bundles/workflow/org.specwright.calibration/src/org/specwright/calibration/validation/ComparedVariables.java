package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The points that the selectors of several models chose, on one spectrum. */
final class ComparedVariables {
    /** Each model's marks lie this share of the spectrum's height above those of the one before. */
    private static final double APART = 0.06;

    private ComparedVariables() {}

    /** Absent unless two or more of the models have a selector, and an axis in the unit of the spectra. */
    static Optional<Plot> of(List<Comparison.Entry> all, Spectra spectra) {
        Axis axis = spectra.axis();
        List<Comparison.Entry> entries = all.stream()
                .filter(entry ->
                        entry.validation().model().plan().recipe().selector().isPresent()
                                && chosenBy(entry).unit() == axis.unit())
                .toList();
        if (entries.stream()
                        .map(entry -> entry.validation().model().plan())
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        double[] mean =
                spectra.values().selectRows(entries.get(0).validation().rows()).columnMeans();
        DoubleSummaryStatistics height =
                Arrays.stream(mean).filter(Double::isFinite).summaryStatistics();
        List<Layer> layers = new ArrayList<>(List.of(Layer.Line.along(axis, "Mean spectrum", mean, 0)));
        for (Comparison.Entry entry : entries) {
            Axis chosen = chosenBy(entry);
            double lift = APART * (layers.size() - 1) * (height.getMax() - height.getMin());
            // A gap after each point keeps a line from joining them.
            double[] x = Arrays.stream(chosen.positions())
                    .flatMap(position -> DoubleStream.of(position, Double.NaN))
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(position -> Double.isNaN(position) ? Double.NaN : mean[axis.nearest(position)] + lift)
                    .toArray();
            layers.add(new Layer.Line(entry.name() + " (" + chosen.size() + ")", x, y, layers.size(), true));
        }
        return Optional.of(new Plot(
                "Chosen variables", Scale.of(axis), Scale.of(spectra.signal().title()), layers));
    }

    private static Axis chosenBy(Comparison.Entry entry) {
        return entry.validation().model().treatment().outputAxis();
    }
}
