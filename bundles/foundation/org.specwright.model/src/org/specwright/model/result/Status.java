package org.specwright.model.result;

import org.specwright.core.text.Words;

/** How a sample fared. Its {@link Words#of word} stands in the {@code status} column. */
public enum Status {
    IDENTIFIED("Identified"),
    AMBIGUOUS("Ambiguous"),
    NOT_IDENTIFIED("Not identified"),
    PASSED("Passed"),
    FAILED("Failed");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean accepts() {
        return this == IDENTIFIED || this == PASSED;
    }
}
