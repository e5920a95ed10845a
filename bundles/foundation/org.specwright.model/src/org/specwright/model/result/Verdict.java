package org.specwright.model.result;

import java.util.List;

/** How a sample fared, from best to worst. */
public enum Verdict {
    GOOD,
    /** There is an answer, but the spectrum is an outlier or the value is past a warning limit or the calibration's range. */
    DOUBTFUL,
    /** Not identified, ambiguous, not qualified, past an action limit, foreign or unusable. */
    FAILED;

    /** That of a quantity with these flags. */
    public static Verdict of(List<Flag> flags) {
        if (flags.stream().anyMatch(flag -> flag.voidsValue() || flag == Flag.ACTION_LOW || flag == Flag.ACTION_HIGH)) {
            return FAILED;
        }
        return flags.isEmpty() ? GOOD : DOUBTFUL;
    }
}
