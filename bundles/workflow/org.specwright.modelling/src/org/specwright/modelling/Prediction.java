package org.specwright.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.text.Numbers;
import org.specwright.modelling.limits.Distances;

/**
 * The result for one spectrum. Its numbers are NaN if it is {@link Flag#UNUSABLE}.
 *
 * @param lower with {@code upper}, the 95 % prediction interval
 */
public record Prediction(
        String sample, double predicted, double lower, double upper, Distances distances, List<Flag> flags) {
    /** The columns in which predictions are written, in the order of {@link #numbers} between the two texts. */
    public static final List<String> COLUMNS =
            List.of("sample", "predicted", "lower", "upper", "t2", "q", "nnd", "flags");

    public Prediction {
        flags = List.copyOf(flags);
    }

    static Prediction unusable(String sample, int components) {
        return new Prediction(
                sample, Double.NaN, Double.NaN, Double.NaN, Distances.unknown(components), List.of(Flag.UNUSABLE));
    }

    Prediction with(Flag further) {
        return new Prediction(
                sample,
                predicted,
                lower,
                upper,
                distances,
                Stream.concat(flags.stream(), Stream.of(further)).toList());
    }

    public boolean isUsable() {
        return !flags.contains(Flag.UNUSABLE);
    }

    public boolean isOutlier() {
        return flags.stream().anyMatch(Flag::marksOutlier);
    }

    public double[] numbers() {
        return new double[] {predicted, lower, upper, distances.t2(), distances.q(), distances.nnd()};
    }

    public Result result(String property) {
        List<Result.Cell> cells = new ArrayList<>(List.of(new Result.Text(sample)));
        Arrays.stream(numbers()).forEach(number -> cells.add(new Result.Quantity(number)));
        cells.add(new Result.Text(flagText()));
        boolean failed = !isUsable() || flags.contains(Flag.ACTION_LOW) || flags.contains(Flag.ACTION_HIGH);
        return new Result(
                sample,
                cells,
                property + (isUsable() ? " " + Numbers.figure(predicted) : ": no result"),
                failed ? Result.Verdict.FAILED : flags.isEmpty() ? Result.Verdict.GOOD : Result.Verdict.DOUBTFUL,
                List.of(),
                flags.stream().map(Flag::meaning).toList());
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
