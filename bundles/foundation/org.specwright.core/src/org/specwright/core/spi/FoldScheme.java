package org.specwright.core.spi;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;

/** A way to cross-validate, for the extension point {@code org.specwright.core.folds}. */
public interface FoldScheme<S extends Record> extends Contribution<S> {
    /**
     * The folds of each repeat. A repeat has two folds or more, which between them hold every row once. No repeat at
     * all means no cross-validation.
     */
    List<List<int[]>> folds(Samples samples, S settings, Notes notes);

    /** The same, for a scheme that may take long enough to report its progress. */
    default List<List<int[]>> folds(Samples samples, S settings, Notes notes, Progress progress) {
        return folds(samples, settings, notes);
    }
}
