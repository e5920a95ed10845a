package org.specwright.modelling.search;

import java.util.Optional;
import org.specwright.core.plot.Plot;
import org.specwright.core.recipe.Call;
import org.specwright.modelling.Figures;
import org.specwright.modelling.ModelFigures;
import org.specwright.modelling.Plan;

/**
 * One model of a {@link Ranking}. Its figures are those that {@link Calibration#run} gives for its plan.
 *
 * @param validation the figures on the validation rows, if there are any
 * @param criterion the information criterion, less that of the model to beat; lower is better
 * @param baseline whether this is the model to beat: plain PLS, or the model that is being optimised
 * @param agreement its predictions against the reference values
 */
public record Entry(
        Plan plan,
        Grade grade,
        String reason,
        ModelFigures figures,
        Optional<Figures> validation,
        double criterion,
        boolean baseline,
        Plot agreement) {
    /** NaN without validation rows. */
    public double sep() {
        return validation.map(Figures::error).orElse(Double.NaN);
    }

    /** The steps as they are typed, or "none". */
    public String steps() {
        return plan.recipe().steps().isEmpty()
                ? "none"
                : Call.chainText(plan.recipe().steps());
    }
}
