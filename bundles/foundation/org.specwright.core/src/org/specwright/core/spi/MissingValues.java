package org.specwright.core.spi;

/** How a step meets a spectrum that has missing values. */
public enum MissingValues {
    /** It never sees one: the row is named and left out. */
    REFUSED,
    /** It treats each point apart, or drops points, so NaN may come in and go out. */
    PASSED_ON,
    /** NaN may come in, and the step puts a value in its place. */
    FILLED
}
