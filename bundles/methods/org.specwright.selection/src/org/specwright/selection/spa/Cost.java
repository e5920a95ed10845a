package org.specwright.selection.spa;

/** The rows on which SPA measures the error of a subset. */
public enum Cost {
    /** Each calibration sample, left out in turn. */
    LOO,
    VALIDATION;

    static final String HELP =
            "The error that is minimised: of leaving out each calibration sample, or on the validation rows.";
}
