package org.specwright.routine;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.data.DataSet;

/**
 * What is known of a measurement besides its spectrum.
 *
 * @param expected the product on its label, or empty
 * @param source the file that it was read from, or empty
 * @param warnings what was wrong with the measurement itself, or empty
 * @param fields those of the laboratory's fields that were filled in, such as its lot
 */
public record Sample(
        String name,
        String expected,
        Instant time,
        String user,
        String instrument,
        String channel,
        String source,
        String warnings,
        Map<String, String> fields) {
    public static final String FIRST_CHANNEL = "1";

    public Sample {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** Of one row, whose columns say where it was measured as far as that is known. */
    static Sample of(DataSet row, String expected, Instant time, String user, String source, List<String> fieldNames) {
        Map<String, String> fields = new LinkedHashMap<>();
        fieldNames.stream()
                .filter(name -> !cell(row, name).isBlank())
                .forEach(name -> fields.put(name, cell(row, name).strip()));
        return new Sample(
                row.spectra().names().get(0),
                expected,
                time,
                user,
                cell(row, "instrument"),
                cell(row, "channel"),
                source,
                cell(row, "warnings"),
                fields);
    }

    /** A sample that names no channel, as one from a file, counts as of the first. */
    public String channelOrFirst() {
        return channel.isBlank() ? FIRST_CHANNEL : channel.strip();
    }

    private static String cell(DataSet row, String column) {
        return row.find(column).map(found -> found.cells().get(0)).orElse("");
    }
}
