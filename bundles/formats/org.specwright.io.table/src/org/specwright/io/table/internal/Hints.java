package org.specwright.io.table.internal;

import java.util.OptionalInt;
import org.specwright.io.spi.Detectors;

/**
 * What the user settled about the arrangement of a table.
 *
 * @param header the line of the header; 0 if there is none
 * @param names the heading of the sample names
 * @param variables the first and last heading of the spectrum, as {@code first..last}
 * @param block the one spectrum to read, or {@link Channels#ALL}
 */
record Hints(
        Layout layout,
        OptionalInt header,
        String names,
        String variables,
        String block,
        Extras extras,
        Detectors.Overlap overlap,
        boolean resample) {

    static final String LAYOUT_HELP = "Whether each spectrum is a row or a column.";
    static final String HEADER_HELP = "The number of the line that holds the headings; 0 if there is none.";
    static final String NAMES_HELP = "The heading above the sample names; \"none\" numbers the samples.";
    static final String VARIABLES_HELP = "The first and last heading of the spectrum, such as 1100..2498.";
    static final String BLOCK_HELP =
            "The name or number of the one spectrum to read, or \"all\". Otherwise raw channels beside a result are left out.";
    static final String EXTRAS_HELP = "What becomes of means, sums, deviations and repeated axes among the samples.";
    static final String RESAMPLE_HELP = "Interpolates spectra that have an axis of their own.";
}
