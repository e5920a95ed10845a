package org.specwright.records;

/** Something that is not as the trail says. */
public record Discrepancy(Fault fault, String sentence) {
    /** What became of a record. */
    public enum Fault {
        ALTERED,
        REMOVED,
        REORDERED,
        ADDED,
        DAMAGED
    }
}
