package org.specwright.model.result;

/** How a sample fared, from best to worst. */
public enum Verdict {
    GOOD,
    /** There is an answer, but the spectrum is an outlier or the value is past a warning limit or the calibration's range. */
    DOUBTFUL,
    /** Not identified, ambiguous, not qualified, past an action limit, foreign or unusable. */
    FAILED
}
