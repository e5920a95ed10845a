package org.specwright.modelling.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.plot.Colouring;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Marks;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.core.recipe.Call;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.Plan;
import org.specwright.modelling.Purpose;
import org.specwright.modelling.SpectraPreview;

/** The plots of class models. */
public final class ClassPlots {
    private static final int THRESHOLD_STEPS = 50;

    private ClassPlots() {}

    /** By product, even where products are numbers; in qualification, by role. */
    public static Colouring colouring(DataSet data, Plan plan) {
        List<Role> roles = plan.rolesIn(data);
        if (ClassPlans.purposeOf(plan.recipe().method()) != Purpose.IDENTIFICATION) {
            return Colouring.byRole(roles);
        }
        ProductLabels labels = ProductLabels.of(data, plan);
        return byLabel(labels.products(Role.CALIBRATION.rowsIn(roles)), labels.labels());
    }

    /** All but the outliers, after the plan's steps. */
    public static SpectraPreview spectra(DataSet data, Plan plan, Progress progress) {
        List<Role> roles = plan.rolesIn(data);
        List<Call> steps = plan.recipe().steps();
        int[] shown = Vectors.complement(Role.OUTLIER.rowsIn(roles), data.count());
        Spectra treated = Treatment.treat(steps, data.spectra(), roles, Notes.NONE, progress)
                .spectra()
                .select(shown);
        return new SpectraPreview(
                treated.axis(),
                new Plot(
                        steps.isEmpty() ? "Spectra" : "Treated spectra",
                        Scale.of(treated.axis()),
                        Scale.of(steps.isEmpty() ? treated.signal().title() : "Treated signal"),
                        List.of(new Layer.Curves(
                                treated.axis(),
                                treated.values(),
                                Marks.of(shown, data.spectra().names(), colouring(data, plan))))));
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
                        byLabel(
                                model.learnt().stream().map(Product::name).toList(),
                                samples.stream().map(Judged::truth).toList()))));
        return new Plot(
                identifies ? "Likeliest product" : "Distance to the good samples",
                identifies ? Scale.of("Probability (%)") : new Scale("Row", Scale.Kind.COUNT),
                Scale.of("log₁₀ (distance / limit)"),
                layers);
    }

    /** The model's own products come first, so that each has one colour in all plots. */
    private static Colouring byLabel(List<String> products, List<String> labels) {
        List<String> all =
                Stream.concat(products.stream(), labels.stream()).distinct().toList();
        return new Colouring.Classes(
                all.stream().map(label -> label.isEmpty() ? "(empty)" : label).toList(),
                labels.stream().mapToInt(all::indexOf).toArray());
    }

    private static double[] percents(List<Assessment> sets, ToDoubleFunction<Assessment> share) {
        return sets.stream().mapToDouble(share).map(value -> 100 * value).toArray();
    }
}
