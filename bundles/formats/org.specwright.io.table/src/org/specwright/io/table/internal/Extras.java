package org.specwright.io.table.internal;

/** What becomes of rows that may be no samples, such as the mean of the others. */
public enum Extras {
    /** Those that are sure to be none are left out. */
    AUTO,
    /** The doubtful ones are left out too. */
    SKIP,
    KEEP
}
