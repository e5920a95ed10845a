package org.specwright.routine;

import org.specwright.modelling.Model;
import org.specwright.modelling.Prediction;
import org.specwright.modelling.ResultLimits;

/**
 * The predicted value of one property. Its numbers are NaN if the spectrum was unusable.
 *
 * @param lower with {@code upper}, the 95 % prediction interval
 * @param standardError what the model expects of its residuals
 */
public record Estimate(
        String property,
        double predicted,
        double lower,
        double upper,
        String flags,
        ResultLimits limits,
        double standardError) {
    static Estimate of(Model model, Prediction prediction) {
        return new Estimate(
                model.property(),
                prediction.predicted(),
                prediction.lower(),
                prediction.upper(),
                prediction.flagText(),
                model.plan().resultLimits(),
                model.error());
    }
}
