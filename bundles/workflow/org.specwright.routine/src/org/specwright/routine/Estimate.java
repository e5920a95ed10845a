package org.specwright.routine;

import org.specwright.model.result.Finding;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.ResultLimits;

/**
 * The predicted value of one property. Its numbers are NaN if the spectrum was unusable or foreign.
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
    static Estimate of(Finding.Quantity found) {
        Prediction prediction = found.prediction();
        return new Estimate(
                found.property(),
                prediction.predicted(),
                prediction.lower(),
                prediction.upper(),
                prediction.flagText(),
                found.limits(),
                found.standardError());
    }
}
