package org.specwright.io.spi;

import org.specwright.core.Note;
import org.specwright.core.Remedy;

/**
 * A file that can be read in two ways. The note names both, and its remedy holds the setting for each, from which the
 * import wizard shows them side by side. Add it to the notes after taking the first, or throw it if neither is likelier.
 */
public final class Doubt {
    public static final Note.Kind KIND = new Note.Kind("two-readings");

    private Doubt() {}

    /** @param sentences what each reading is, ending in a request to choose */
    public static Note between(String sentences, String setting, String first, String second) {
        return Note.warning(sentences)
                .as(KIND)
                .settledBy(Remedy.Choice.READER_SETTING, setting + "=" + first, setting + "=" + second);
    }
}
