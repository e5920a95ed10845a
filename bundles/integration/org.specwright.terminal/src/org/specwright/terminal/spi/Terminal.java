package org.specwright.terminal.spi;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;

/**
 * Where a command speaks. Results go to standard output. Notes are held back until the end, so that a failure is the only
 * message. Specwright implements it.
 */
public interface Terminal extends Notes, Progress {
    /** Standard output, in UTF-8. Do not close it. */
    Writer out();

    /** A line on standard output. */
    void print(String text);

    /** News of work that goes on, at once and on standard error. */
    void tell(String sentence);

    /** Tells the user what to do, and waits for Enter. */
    void await(String instruction);

    /** The notes so far. */
    List<String> notes();

    /** A warning of work that goes on for too long to hold it back. */
    default void warn(String sentence) {
        tell("warning: " + sentence);
    }

    /** Notes that name a file first. */
    default Notes about(Path file) {
        return about(file.toString());
    }
}
