package org.specwright.routine;

import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Notation;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.ResultLimits;
import org.specwright.model.result.Verdict;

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
        double standardError,
        Notation notation) {
    static Estimate of(Finding.Quantity found) {
        Prediction prediction = found.prediction();
        return new Estimate(
                found.property(),
                prediction.predicted(),
                prediction.lower(),
                prediction.upper(),
                prediction.flagText(),
                found.limits(),
                found.standardError(),
                found.notation());
    }

    /** Of this property alone. A flag that a later release has recorded counts as a doubt. */
    public Verdict verdict() {
        Verdict known = Verdict.of(Stream.of(flags.split(" "))
                .flatMap(word -> Words.constant(word, Flag.class).stream())
                .toList());
        return known == Verdict.GOOD && !flags.isEmpty() ? Verdict.DOUBTFUL : known;
    }

    /** The value with its decimals, or a dash. */
    public String value() {
        return notation.number(predicted);
    }

    /** Such as "12.1 to 12.5"; empty if there is none. */
    public String interval() {
        return Double.isFinite(lower + upper) ? notation.interval(lower, upper) : "";
    }
}
