package org.specwright.model.result;

import org.specwright.core.text.Words;

/** A reason to doubt a prediction, or to act on it. Its {@link #text} stands in the {@code flags} column. */
public enum Flag {
    T2("T² is above its limit: the sample is more extreme than the calibration samples."),
    Q("Q is above its limit: the spectrum has features that the model has not seen."),
    NND("No calibration sample is near this one."),
    WARNING_LOW("The result is below the lower warning limit."),
    WARNING_HIGH("The result is above the upper warning limit."),
    ACTION_LOW("The result is below the lower action limit."),
    ACTION_HIGH("The result is above the upper action limit."),
    FILLED("The spectrum lacked values, which were filled with estimates."),
    UNUSABLE("The spectrum could not be treated, so there is no result."),
    RANGE_LOW("The result is below the lowest reference value of the calibration."),
    RANGE_HIGH("The result is above the highest reference value of the calibration."),
    FOREIGN(
            "The spectrum is far beyond the model's limits, so its number means nothing. Check the sample and the measurement."),
    INPUT_RANGE("It is derived from a result that lies outside the reference values of its calibration."),
    UNDEFINED("Its expression has no value for this sample, as after a division by zero.");

    private final String meaning;

    Flag(String meaning) {
        this.meaning = meaning;
    }

    public String text() {
        return Words.of(this);
    }

    /** For people, where {@link #text} is for programs. */
    public String label() {
        return switch (this) {
            case T2 -> "high T²";
            case Q -> "high Q";
            case NND -> "no neighbour";
            case WARNING_LOW -> "below warning limit";
            case WARNING_HIGH -> "above warning limit";
            case ACTION_LOW -> "below action limit";
            case ACTION_HIGH -> "above action limit";
            case FILLED -> "gaps filled";
            case UNUSABLE -> "unusable";
            case RANGE_LOW -> "below the range";
            case RANGE_HIGH -> "above the range";
            case FOREIGN -> "foreign";
            case INPUT_RANGE -> "input out of range";
            case UNDEFINED -> "undefined";
        };
    }

    public String meaning() {
        return meaning;
    }

    boolean voidsValue() {
        return this == UNUSABLE || this == FOREIGN || this == UNDEFINED;
    }

    /** False of one that speaks of the spectrum. */
    public boolean judgesValue() {
        return !marksOutlier() && this != FILLED && this != UNUSABLE;
    }

    /** Whether it says that the spectrum is unlike those of the calibration. */
    boolean marksOutlier() {
        return this == T2 || this == Q || this == NND || this == FOREIGN;
    }
}
