package org.specwright.model.result;

import java.util.List;
import java.util.stream.Collectors;
import org.specwright.model.limits.Distances;

/**
 * The result for one spectrum. Its numbers are NaN if it is {@link Flag#UNUSABLE}.
 *
 * @param lower with {@code upper}, the 95 % prediction interval
 */
public record Prediction(
        String sample, double predicted, double lower, double upper, Distances distances, List<Flag> flags) {

    public Prediction {
        flags = List.copyOf(flags);
    }

    public boolean isUsable() {
        return !flags.contains(Flag.UNUSABLE);
    }

    /** Whether its number means anything. That of a foreign spectrum does not. */
    public boolean isResult() {
        return flags.stream().noneMatch(Flag::voidsValue);
    }

    /** With its distances, and the flags that speak of the spectrum. */
    Prediction withoutValue() {
        List<Flag> ofSpectrum = flags.stream()
                .filter(flag -> !flag.judgesValue() || flag.voidsValue())
                .toList();
        return new Prediction(sample, Double.NaN, Double.NaN, Double.NaN, distances, ofSpectrum);
    }

    public boolean isOutlier() {
        return flags.stream().anyMatch(Flag::marksOutlier);
    }

    public double[] numbers() {
        return new double[] {predicted, lower, upper, distances.t2(), distances.q(), distances.nnd()};
    }

    /** Such as "high T², high Q", for people. */
    public String flagLabels() {
        return flags.stream().map(Flag::label).collect(Collectors.joining(", "));
    }

    /** Such as "t2 q"; empty when all is well. */
    public String flagText() {
        return flags.stream().map(Flag::text).collect(Collectors.joining(" "));
    }
}
