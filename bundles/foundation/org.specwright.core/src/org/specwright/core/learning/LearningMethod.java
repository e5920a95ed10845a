package org.specwright.core.learning;

import java.util.Map;
import org.specwright.core.spi.Contribution;
import org.specwright.core.text.Numbers;

/**
 * A method of quantification, for the extension point {@code org.specwright.core.regressors}. Its rows come treated,
 * finite and not centred. Specwright adds the cross-validation, the outlier limits and the intervals.
 */
public interface LearningMethod<S extends Record> extends Contribution<S> {
    Learner learner(S settings);

    /** Rebuilds an equation from a model file. A tuned setting may be empty here, so keep what you need in the state. */
    Fitted restore(Stored stored, S settings);

    /** The settings to change, as they are typed, so that the method takes this value of its {@link Tuning}. */
    default Map<String, String> settingsFor(double value, S settings) {
        return Map.of(learner(settings).tuning().setting(), Numbers.exact(value));
    }
}
