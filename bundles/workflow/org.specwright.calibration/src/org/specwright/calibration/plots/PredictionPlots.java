package org.specwright.calibration.plots;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.specwright.calibration.validation.Validation;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.result.Prediction;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Plots with a point for each predicted sample. All arguments run beside the marks. */
public record PredictionPlots(
        Model model, Marks marks, double[] reference, double[] predicted, List<Prediction> predictions) {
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
                List.of(new Layer.Diagonal(), new Layer.Points(predicted, reference, marks)));
    }

    public Plot residuals() {
        return new Plot(
                "Residuals",
                predictedScale(),
                Scale.of("Reference − predicted"),
                List.of(
                        new Layer.Limit("", false, 0),
                        new Layer.Points(predicted, Vectors.minus(reference, predicted), marks)));
    }

    /** Q against T². A model that leaves no residual shows the nearest-neighbour distance in its place. */
    public Plot influence() {
        OutlierLimits limits = model.limits();
        boolean residual = limits.qLimit() > 0;
        return new Plot(
                "Influence",
                new Scale("Hotelling's T²", Scale.Kind.FROM_ZERO),
                new Scale(residual ? "Q residual" : "Nearest-neighbour distance", Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Limit("T² limit", true, limits.t2Limit()),
                        residual
                                ? new Layer.Limit("Q limit", false, limits.qLimit())
                                : new Layer.Limit("Limit", false, limits.nndLimit()),
                        new Layer.Points(
                                distances(Distances::t2), distances(residual ? Distances::q : Distances::nnd), marks)));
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
