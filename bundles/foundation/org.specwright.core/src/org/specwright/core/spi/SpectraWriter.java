package org.specwright.core.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;

/** A file format, for the extension point {@code org.specwright.core.writers}. */
public interface SpectraWriter<S extends Record> extends Contribution<S> {
    /** The endings of file names that choose this writer, in lower case and without the dot; the usual one first. */
    List<String> extensions();

    /** Writes to a stream that the caller closes. {@code notes} takes whatever the format cannot hold. */
    void write(DataSet data, OutputStream out, S settings, Notes notes) throws IOException;

    /** The same, for a writer that reports its progress. */
    default void write(DataSet data, OutputStream out, S settings, Notes notes, Progress progress) throws IOException {
        write(data, out, settings, notes);
    }
}
