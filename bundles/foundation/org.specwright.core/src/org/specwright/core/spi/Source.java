package org.specwright.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;

/** A file, or pasted text, that is being read. Specwright implements this; plug-ins only call it. */
public interface Source {
    /** The file's name with its extension, without folders. */
    String name();

    /** The {@link #name} without its extension. */
    default String stem() {
        int dot = name().lastIndexOf('.');
        return dot > 0 ? name().substring(0, dot) : name();
    }

    /** The length in bytes. */
    long size();

    /** The first 64 KiB, or all of a shorter file. Do not change them. */
    byte[] head();

    /** A new stream from the first byte, which the caller closes. */
    InputStream open() throws IOException;

    /** All bytes; an error if the file is past the limit for reading at once. */
    byte[] bytes() throws IOException;

    /** Takes what was assumed or skipped. The file's name is added for you. */
    Notes notes();

    /**
     * Says what was found for a setting that the user left open, so that the import wizard can show it.
     *
     * @param choices the other values that this file offers, such as its sheets; may be empty
     */
    void detected(String setting, String value, List<String> choices);

    /** Another file in the same folder or archive, for a format that comes in two. An import reads neither twice. */
    default Optional<Source> beside(String otherName) {
        return Optional.empty();
    }
}
