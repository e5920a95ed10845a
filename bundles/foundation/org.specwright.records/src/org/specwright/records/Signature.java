package org.specwright.records;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.specwright.core.text.Words;

/**
 * Somebody's word for a model or a result.
 *
 * @param subject what was signed
 * @param name the signer's full name at that time
 */
public record Signature(String subject, String user, String name, Instant time, Meaning meaning) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    /** What the signer says by it. */
    public enum Meaning {
        APPROVAL,
        REVIEW,
        AUTHORSHIP
    }

    /** Such as: Approval of "Protein v1": signed by NAME (ACCOUNT) on TIME. */
    public String text() {
        return Words.capitalised(Words.of(meaning)) + " of \"" + subject + "\": signed by " + name + " (" + user
                + ") on " + TIME.format(time.atZone(ZoneId.systemDefault())) + ".";
    }
}
