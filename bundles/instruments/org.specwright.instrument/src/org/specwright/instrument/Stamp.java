package org.specwright.instrument;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Who made a record, and when.
 *
 * @param id sorts in the order of making, whatever the clock said
 */
public record Stamp(String id, Instant time, String user) {
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** In the machine's time zone. */
    public static String text(Instant time) {
        return MINUTES.format(time.atZone(ZoneId.systemDefault()));
    }

    public String when() {
        return text(time);
    }
}
