package org.specwright.core.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.specwright.core.Notes;
import org.specwright.core.Progress;

/**
 * A method of identification or qualification, for the extension point {@code org.specwright.core.classifiers}. It only
 * scores spectra. From the cross-validated scores, Specwright derives each product's probability and limit.
 */
public interface Classifier<S extends Record> extends Contribution<S> {
    /** @param crossValidated for each calibration row, the scores of a rule that was fitted without its fold */
    record Fit(ClassRule rule, List<ClassScores> crossValidated) {}

    /**
     * The probability that a product must exceed. It is the value of a setting named {@code threshold}, which has no
     * influence on the fit. A method without one qualifies: it learns from a single product, the good samples.
     */
    OptionalDouble threshold(S settings);

    Fit fit(ClassTraining calibration, S settings, Notes notes, Progress progress);

    /** Rebuilds a rule from its {@link ClassRule#state}. */
    ClassRule restore(State state, S settings);
}
