package org.specwright.routine;

import java.time.Instant;
import org.specwright.core.data.DataSet;
import org.specwright.project.Journal;

/**
 * What is known of a measurement besides its spectrum.
 *
 * @param expected the product on its label, or empty
 * @param source the file that it was read from, or empty
 * @param warnings what was wrong with the measurement itself, or empty
 */
public record Sample(
        String name,
        String expected,
        Instant time,
        String user,
        String instrument,
        String channel,
        String source,
        String warnings) {
    /** Of one row, whose columns say where it was measured as far as that is known. */
    static Sample of(DataSet row, String expected, Instant time, String source) {
        return new Sample(
                row.spectra().names().get(0),
                expected,
                time,
                Journal.user(),
                cell(row, "instrument"),
                cell(row, "channel"),
                source,
                cell(row, "warnings"));
    }

    private static String cell(DataSet row, String column) {
        return row.find(column).map(found -> found.cells().get(0)).orElse("");
    }
}
