package org.specwright.instrument.spi;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.spi.Contribution;

/** Connects to one kind of spectrometer, for the extension point {@code org.specwright.instrument.drivers}. */
public interface Driver<S extends Record> extends Contribution<S> {
    /**
     * Connects, in bounded time. A device that is absent, busy or silent is an {@code InputException} that says what
     * to do, and leaves nothing open.
     */
    Device open(S settings, Notes notes, Progress progress);

    /**
     * Whether a setting can change the spectra, as a gain does. Changing such a one puts the instrument's calibration,
     * references and tests out of date. Unless this is overridden, every setting counts but {@code port}.
     */
    default boolean affectsSpectra(String setting) {
        return !setting.equals("port");
    }

    /** Values to offer for a text setting, by its key: the ports that are present now, for example. */
    default List<String> suggestions(String setting) {
        return List.of();
    }
}
