package org.specwright.core.spi;

import org.specwright.core.Notes;
import org.specwright.core.Progress;

/**
 * Chooses the points that a quantification model uses, for the extension point {@code org.specwright.core.selectors}.
 * It runs after the steps, and again in every fold. The same input must give the same points, so a random method takes
 * a seed. A model stores the points alone, and predicts without the selector.
 */
public interface Selector<S extends Record> extends Contribution<S> {
    ChosenPoints select(SelectionInput input, S settings, Notes notes, Progress progress);

    /** Whether its cost is measured on the validation rows. Only then does it see them. */
    default boolean usesValidationRows(S settings) {
        return false;
    }
}
