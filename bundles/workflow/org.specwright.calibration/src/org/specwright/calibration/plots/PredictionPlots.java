package org.specwright.calibration.plots;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.limits.DistanceLimits;
import org.specwright.model.limits.Distances;
import org.specwright.model.result.Prediction;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * Plots with a point for each predicted sample. The arrays and the predictions run beside the marks.
 *
 * @param ownRoles those of all rows, if these are the model's own data
 */
public record PredictionPlots(
        Model model,
        Marks marks,
        Optional<List<Role>> ownRoles,
        double[] reference,
        double[] predicted,
        List<Prediction> predictions) {
    private static final int LINE_COLOUR = 4;

    /** Coloured by whether a sample is flagged as an outlier. */
    public static PredictionPlots of(Validation validation) {
        List<Prediction> predictions = validation.predictions();
        Colouring flagged = new Colouring.Classes(
                List.of("within the limits", "flagged"),
                predictions.stream().mapToInt(each -> each.isOutlier() ? 1 : 0).toArray());
        return new PredictionPlots(
                validation.model(),
                new Marks(
                        validation.rows(),
                        predictions.stream().map(Prediction::sample).toList(),
                        flagged),
                Optional.empty(),
                validation.reference(),
                predictions.stream().mapToDouble(Prediction::predicted).toArray(),
                predictions);
    }

    /** ŷ across and y up, so that the slope in the figures is the slope in the plot. */
    public Plot predictedAgainstReference() {
        return new Plot(
                "Predicted against reference",
                predictedScale(),
                Scale.of("Reference " + model.property()),
                Stream.of(
                                Stream.of(new Layer.Diagonal(), outliers().points(predicted, reference)),
                                regressionLine().stream())
                        .<Layer>flatMap(layers -> layers)
                        .toList());
    }

    /** That of the figures: in the model's own data, through the calibration rows alone. */
    private Optional<Layer> regressionLine() {
        int[] used = IntStream.range(0, reference.length)
                .filter(i -> ownRoles.map(roles -> roles.get(marks.rows()[i]) == Role.CALIBRATION)
                        .orElse(true))
                .filter(i -> Double.isFinite(reference[i] + predicted[i]))
                .toArray();
        double[] x = Vectors.select(predicted, used);
        if (used.length < 3 || !Figures.varies(x)) {
            return Optional.empty();
        }
        Figures line = Figures.of(Vectors.select(reference, used), x);
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return Optional.of(new Layer.Line(
                "regression",
                ends,
                Arrays.stream(ends)
                        .map(end -> line.intercept() + line.slope() * end)
                        .toArray(),
                LINE_COLOUR,
                false));
    }

    public Plot residuals() {
        return new Plot(
                "Residuals",
                predictedScale(),
                Scale.of("Reference − predicted"),
                List.of(
                        new Layer.Limit("", false, 0),
                        outliers().points(predicted, Vectors.minus(reference, predicted))));
    }

    /**
     * Q against T². A model that leaves no residual shows the nearest-neighbour distance in its place. Its own data are
     * shown with the limits of the calibration rows, and any others with those of new samples.
     */
    public Plot influence() {
        DistanceLimits limits = ownRoles.isPresent()
                ? model.limits().ofOwnRows()
                : model.limits().ofNewSamples();
        boolean residual = limits.q() > 0;
        double level = residual ? limits.q() : limits.nnd();
        return new Plot(
                "Influence",
                new Scale("Hotelling's T²", Scale.Kind.FROM_ZERO),
                new Scale(residual ? "Q residual" : "Nearest-neighbour distance", Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Limit("T² limit", true, limits.t2()),
                        new Layer.Limit(residual ? "Q limit" : "Limit", false, level),
                        outliers()
                                .points(
                                        distances(Distances::t2),
                                        distances(residual ? Distances::q : Distances::nnd),
                                        limits.t2(),
                                        level)));
    }

    private MarkedOutliers outliers() {
        return ownRoles.map(roles -> MarkedOutliers.of(marks, roles)).orElse(new MarkedOutliers(marks, row -> false));
    }

    private double[] distances(ToDoubleFunction<Distances> which) {
        return predictions.stream()
                .map(Prediction::distances)
                .mapToDouble(which)
                .toArray();
    }

    private Scale predictedScale() {
        return Scale.of("Predicted " + model.property());
    }
}
