package org.specwright.core.spi;

import java.util.Map;

/** A fitted {@link Classifier}. It is immutable. */
public interface ClassRule {
    /** For a treated, finite spectrum. */
    ClassScores score(double[] spectrum);

    /** All that {@link Classifier#restore} needs. */
    State state();

    /** The settings with which a further fit needs no search, as they are typed. */
    default Map<String, String> settled() {
        return Map.of();
    }

    /** What the fit settled that the settings may leave open, under names for people to read. */
    default Map<String, Double> chosen() {
        return Map.of();
    }
}
