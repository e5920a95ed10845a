package org.specwright.modelling.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.plot.Colouring;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Marks;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.linalg.Vectors;

/** The plots of class models. */
public final class ClassPlots {
    private static final int THRESHOLD_STEPS = 50;

    private ClassPlots() {}

    /** By product, even where products are numbers; in qualification, by role. */
    public static Colouring colouring(ClassCalibration calibration) {
        if (!calibration.model().identifies()) {
            return Colouring.byRole(calibration.roles());
        }
        return byLabel(
                calibration.model(),
                ProductLabels.of(calibration
                                .data()
                                .column(calibration.model().plan().recipe().property()))
                        .labels());
    }

    /** How the shares of an identification change with the threshold. */
    public static Plot threshold(Assessment set) {
        double[] thresholds = IntStream.range(0, THRESHOLD_STEPS)
                .mapToDouble(i -> (double) i / THRESHOLD_STEPS)
                .toArray();
        List<Assessment> tried =
                Arrays.stream(thresholds).mapToObj(set::withThreshold).toList();
        double[] x = Vectors.scaled(thresholds, 100);
        return new Plot(
                "Effect of the threshold",
                Scale.of("Threshold (%)"),
                new Scale("Spectra (%)", Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Line("successful", x, percents(tried, Assessment::successful), 0, false),
                        new Layer.Line("wrong", x, percents(tried, Assessment::wrong), 1, false),
                        new Layer.Line(
                                "no answer",
                                x,
                                percents(tried, each -> 1 - each.successful() - each.wrong()),
                                2,
                                false),
                        new Layer.Limit(
                                "threshold", true, 100 * set.model().threshold().orElseThrow())));
    }

    /** Each sample's distance to the model of its likeliest product, against that probability or, in qualification, its row. */
    public static Plot evidence(ClassModel model, List<Judged> samples) {
        boolean identifies = model.identifies();
        double[] x = samples.stream()
                .mapToDouble(each -> identifies
                        ? 100 * each.evidence().probabilities()[each.evidence().likeliest()]
                        : each.row() + 1)
                .toArray();
        double[] y = samples.stream()
                .map(Judged::evidence)
                .mapToDouble(each -> Math.log10(each.distances()[each.likeliest()]))
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Limit("limit", false, 0)));
        model.threshold().ifPresent(threshold -> layers.add(new Layer.Limit("threshold", true, 100 * threshold)));
        layers.add(new Layer.Points(
                x,
                y,
                new Marks(
                        samples.stream().mapToInt(Judged::row).toArray(),
                        samples.stream().map(Judged::sample).toList(),
                        byLabel(model, samples.stream().map(Judged::truth).toList()))));
        return new Plot(
                identifies ? "Likeliest product" : "Distance to the good samples",
                identifies ? Scale.of("Probability (%)") : new Scale("Row", Scale.Kind.COUNT),
                Scale.of("log₁₀ (distance / limit)"),
                layers);
    }

    /** The model's own products come first, so that each has one colour in all plots. */
    private static Colouring byLabel(ClassModel model, List<String> labels) {
        List<String> all = Stream.concat(model.learnt().stream().map(Product::name), labels.stream())
                .distinct()
                .toList();
        return new Colouring.Classes(
                all.stream().map(label -> label.isEmpty() ? "(empty)" : label).toList(),
                labels.stream().mapToInt(all::indexOf).toArray());
    }

    private static double[] percents(List<Assessment> sets, ToDoubleFunction<Assessment> share) {
        return sets.stream().mapToDouble(share).map(value -> 100 * value).toArray();
    }
}
