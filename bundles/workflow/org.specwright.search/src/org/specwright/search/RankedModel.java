package org.specwright.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.plan.Plan;
import org.specwright.plot.Plot;

/**
 * One model of a {@link ModelRanking}. Its figures are those that {@link Calibration#draft} gives for its plan,
 * before any refit.
 *
 * @param validation the figures on the validation rows, if there are any
 * @param criterion the information criterion, less that of the model to beat; lower is better
 * @param baseline whether this is the model to beat: plain PLS, or the model that is being optimised
 * @param linear whether it is a single linear equation, with a coefficient for each point
 * @param agreement its predictions against the reference values
 * @param grounds what its grade rests on
 */
public record RankedModel(
        Plan plan,
        Grade grade,
        String reason,
        ModelFigures figures,
        Optional<Figures> validation,
        double criterion,
        boolean baseline,
        boolean linear,
        Plot agreement,
        Tier tier,
        Grounds grounds) {
    /** What orders the models of one grade, before the criterion does. */
    public enum Tier {
        /** A blend that erred less than its rivals, which the criterion would charge for all its members. */
        PREFERRED,
        BY_CRITERION,
        /** Its lead over a simpler model may be chance, so it cannot pass that one. */
        UNPROVEN
    }

    /** Grades a model by all the evidence. The order of the list was settled by a part of it. */
    @FunctionalInterface
    interface Grounds {
        Grading.Verdict verdict(OptionalDouble expectedError);
    }

    RankedModel with(Plan other, Grading.Verdict verdict) {
        return new RankedModel(
                other,
                verdict.grade(),
                verdict.reason(),
                figures,
                validation,
                criterion,
                baseline,
                linear,
                agreement,
                tier,
                grounds);
    }

    /** NaN without validation rows. */
    public double sep() {
        return validation.map(Figures::error).orElse(Double.NaN);
    }

    /** Those of a consensus or a blend; none for a single recipe. */
    public List<Member> members() {
        return ConsensusMembers.of(plan.recipe().method());
    }

    /** The steps as they are typed, or "none", and then a method other than PLS. One with members counts them. */
    public String steps() {
        if (!members().isEmpty() || !plan.recipe().method().id().equals("pls")) {
            return plan.summary();
        }
        return plan.recipe().steps().isEmpty()
                ? "none"
                : Call.chainText(plan.recipe().steps());
    }
}
