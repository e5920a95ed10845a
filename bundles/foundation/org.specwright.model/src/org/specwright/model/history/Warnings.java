package org.specwright.model.history;

import org.specwright.core.Note;

/** The kinds of a model's stored warnings that a later change to the model settles. */
public final class Warnings {
    /** What held-back samples said against it. A correction or a transfer makes that out of date. */
    public static final Note.Kind FAILED_CHECK = new Note.Kind("failed-check");

    /** It was published without having been validated. */
    public static final Note.Kind NEVER_VALIDATED = new Note.Kind("never-validated");

    private Warnings() {}
}
