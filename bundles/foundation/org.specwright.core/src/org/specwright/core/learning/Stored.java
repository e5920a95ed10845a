package org.specwright.core.learning;

import java.util.List;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.State;

/**
 * What a model file kept of a {@link Fitted}.
 *
 * @param axis that of the spectra which it takes
 * @param members its {@link Fitted#members}, already restored
 */
public record Stored(Axis axis, State state, List<Fitted> members) {
    public Stored {
        members = List.copyOf(members);
    }
}
