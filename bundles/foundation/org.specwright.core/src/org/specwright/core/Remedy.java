package org.specwright.core;

import java.util.List;

/**
 * A choice that settles a {@link Note}. The command line names its option for it; the window has a field.
 *
 * @param values those that are proposed; a reader's setting is written {@code key=value}
 */
public record Remedy(Choice choice, List<String> values) {
    /** Later releases may add to these. */
    public enum Choice {
        UNIT,
        RESAMPLING,
        READER_SETTING,
        PROPERTY,
        METHOD,
        REPLICATES,
        CALIBRATION_DATA,
        PLUGINS,
        PUBLISHING,
        CROSS_VALIDATION,
        SPLIT,
        ONE_EQUATION,
        NO_EXPECTED_ERROR,
        EXCLUDE_SUSPECTS,
        NAME_MATCHES,
        REASON,
        RECOVERY,
        CLIENT,
        ALLOWED_ADDRESSES
    }

    public Remedy {
        values = List.copyOf(values);
    }
}
