package org.specwright.model.history;

/** What this program calls itself in files and on the command line. */
public final class Release {
    public static final String NAME = "Specwright 0.1.0";

    private Release() {}
}
