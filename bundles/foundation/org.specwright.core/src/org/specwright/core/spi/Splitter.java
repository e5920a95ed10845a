package org.specwright.core.spi;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;

/** Divides samples into sets, for the extension point {@code org.specwright.core.splitters}. */
public interface Splitter<S extends Record> extends Contribution<S> {
    /** The role of each row. */
    List<Role> split(Samples samples, S settings, Notes notes);

    /** The same, for a split that may take long enough to report its progress. */
    default List<Role> split(Samples samples, S settings, Notes notes, Progress progress) {
        return split(samples, settings, notes);
    }
}
