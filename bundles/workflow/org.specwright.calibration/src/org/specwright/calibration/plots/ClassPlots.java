package org.specwright.calibration.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.limits.Product;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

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
        return SpectraPreview.of(
                treated,
                plan,
                MarkedOutliers.of(Marks.of(shown, data.spectra().names(), colouring(data, plan)), roles));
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
    public static Plot evidence(ClassModel model, List<JudgedSample> samples) {
        boolean identifies = model.identifies();
        double[] x = samples.stream()
                .mapToDouble(each -> identifies
                        ? 100 * each.evidence().probabilities()[each.evidence().likeliest()]
                        : each.row() + 1)
                .toArray();
        double[] y = samples.stream()
                .map(JudgedSample::evidence)
                .mapToDouble(each -> Math.log10(each.distances()[each.likeliest()]))
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Limit("limit", false, 0)));
        model.threshold().ifPresent(threshold -> layers.add(new Layer.Limit("threshold", true, 100 * threshold)));
        layers.add(new Layer.Points(
                x,
                y,
                new Marks(
                        samples.stream().mapToInt(JudgedSample::row).toArray(),
                        samples.stream().map(JudgedSample::sample).toList(),
                        byLabel(
                                model.learnt().stream().map(Product::name).toList(),
                                samples.stream().map(JudgedSample::truth).toList()))));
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
