package org.specwright.calibration.quantification;

import java.util.List;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.KeptPoints;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;

/**
 * What the selector of a calibration chose among, and what it found.
 *
 * @param offered every row after the steps, before the selection
 * @param usedValidationRows whether its cost was measured on the validation rows
 * @param shareOfFolds for each offered point, the share of the folds that chose it; empty without cross-validation
 */
public record PointSelection(Spectra offered, ChosenPoints chosen, boolean usedValidationRows, double[] shareOfFolds) {
    /** What the selector's own cost is called, wherever it is shown. */
    public static final String COST = "Selector's cost (optimistic)";

    public static final String COST_CAVEAT = "Judge by RMSECV, which repeats the selection in every fold.";

    /** The points that a model with a selector uses, such as "7 points: 872, 1216, 1650–1658 nm", up to so many stretches. */
    public static String describe(Model model, int most) {
        Axis axis = model.treatment().outputAxis();
        List<Part> parts = model.treatment().parts();
        List<String> stretches = KeptPoints.of(parts.get(parts.size() - 1).call()).parts().stream()
                .map(run -> label(axis, run.from()) + (run.from() == run.to() ? "" : "–" + label(axis, run.to())))
                .toList();
        String shown = String.join(", ", stretches.subList(0, Math.min(most, stretches.size())));
        return (Words.count(axis.size(), "point") + ": " + shown + " "
                                + axis.unit().symbol())
                        .strip()
                + (stretches.size() > most ? " and " + (stretches.size() - most) + " more stretches" : "");
    }

    private static String label(Axis axis, double position) {
        return axis.names().isEmpty() ? Numbers.rounded(position, 6) : axis.label(axis.nearest(position));
    }
}
