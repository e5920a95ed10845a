package org.specwright.io.table.internal;

/** Which way the spectra of a table run. */
public enum Layout {
    AUTO,
    /** A spectrum in each row. */
    ROWS,
    /** The axis in the first column, and a spectrum in each further one. */
    COLUMNS
}
