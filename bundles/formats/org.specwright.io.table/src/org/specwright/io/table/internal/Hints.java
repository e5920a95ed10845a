package org.specwright.io.table.internal;

import java.util.OptionalInt;

/**
 * What the user settled about the arrangement of a table.
 *
 * @param header the line of the header; 0 if there is none
 * @param names the heading of the sample names
 * @param variables the first and last heading of the spectrum, as {@code first..last}
 */
record Hints(Layout layout, OptionalInt header, String names, String variables) {

    static final String LAYOUT_HELP = "Whether each spectrum is a row or a column.";
    static final String HEADER_HELP = "The number of the line that holds the headings; 0 if there is none.";
    static final String NAMES_HELP = "The heading above the sample names; \"none\" numbers the samples.";
    static final String VARIABLES_HELP = "The first and last heading of the spectrum, such as 1100..2498.";
}
