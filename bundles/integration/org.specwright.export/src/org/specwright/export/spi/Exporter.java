package org.specwright.export.spi;

import java.io.IOException;
import java.io.OutputStream;
import org.specwright.core.Notes;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Contribution;

/**
 * Writes a model for other programs, for the extension point {@code org.specwright.export.exporters}. The ending of the
 * file chooses it.
 */
public interface Exporter extends Contribution<NoSettings> {
    /** Refuse what the format cannot hold with an {@code InputException}, and note whatever it leaves out. */
    void write(WrittenModel model, OutputStream out, Notes notes) throws IOException;
}
