package org.specwright.core.spi;

import java.io.IOException;
import org.specwright.core.data.DataSet;

/** A file format, for the extension point {@code org.specwright.core.readers}. */
public interface SpectraReader<S extends Record> extends Contribution<S> {
    /** How sure a reader is that a file is in its format. The surest reader gets the file. */
    enum Confidence {
        NO,
        /** Nothing speaks against it, as with any text for a reader of tables. */
        POSSIBLE,
        LIKELY,
        /** It carries the format's signature. */
        CERTAIN
    }

    /** Judges by content, from {@link Source#head} wherever that is enough. */
    Confidence recognise(Source source) throws IOException;

    /** Reads all spectra, on an ascending axis. Errors name the place and the cause; the file's name is added for you. */
    DataSet read(Source source, S settings) throws IOException;
}
