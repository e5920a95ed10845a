package org.specwright.core.progress;

import java.time.Duration;
import java.util.Optional;
import org.specwright.core.Note;

/**
 * How far work has come, and what lies ahead.
 *
 * @param left absent until there is enough to judge by, and once it is overdue
 * @param advice present only if the work is long
 */
public record Outlook(String task, double fraction, Optional<Duration> left, Optional<Note> advice) {
    private static final int SECONDS_STEP = 5;
    private static final int MOST_OF_A_UNIT = 90;

    /** Such as "35 %, about 40 seconds left". */
    public String figures() {
        return (int) (100 * fraction + 1e-9) + " %"
                + left.map(time -> ", about " + rounded(time) + " left").orElse("");
    }

    /** For the window, such as "Cross-validating… 35 %, about 40 seconds left." and then the advice. */
    public String text() {
        return task + "…" + (fraction > 0 ? " " + figures() : "")
                + advice.map(note -> ". " + note.text()).orElse("");
    }

    private static String rounded(Duration time) {
        double seconds = time.toMillis() / 1000.0;
        if (seconds <= MOST_OF_A_UNIT) {
            return SECONDS_STEP * Math.max(1, Math.round(seconds / SECONDS_STEP)) + " seconds";
        }
        return seconds / 60 <= MOST_OF_A_UNIT
                ? Math.round(seconds / 60) + " minutes"
                : Math.round(seconds / 3600) + " hours";
    }
}
