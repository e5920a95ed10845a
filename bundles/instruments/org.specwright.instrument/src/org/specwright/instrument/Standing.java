package org.specwright.instrument;

import java.util.Locale;
import java.util.Optional;
import org.specwright.core.text.Words;

/**
 * Where a step stands for a channel.
 *
 * @param reason goes on from the step's title, as in "has not been done"
 * @param latest its last run
 */
public record Standing(Step step, boolean required, Status status, String reason, Optional<Check> latest) {
    /** Only the last run counts. */
    public enum Status {
        PASSED,
        FAILED,
        OUT_OF_DATE,
        NOT_DONE;

        public String text() {
            return Words.of(this).replace('-', ' ');
        }
    }

    public boolean stands() {
        return status == Status.PASSED;
    }

    /** Whether it keeps the channel from measuring. */
    public boolean blocks() {
        return required && !stands();
    }

    /** Without a capital or a full stop. */
    public String clause() {
        return "the " + step.title().toLowerCase(Locale.ROOT) + " " + reason;
    }
}
