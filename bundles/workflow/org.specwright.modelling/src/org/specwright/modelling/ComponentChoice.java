package org.specwright.modelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Complexity;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.modelling.limits.Quantiles;

/** How many components the data allow, and how many they call for. */
final class ComponentChoice {
    private static final double PROBABILITY = 0.75;

    private ComponentChoice() {}

    /**
     * The most candidates worth fitting: one degree of freedom is left for SEC, and every fold can fit them all.
     *
     * @param heldOut the size of the largest fold
     */
    static int most(Complexity asked, int rows, int points, int heldOut) {
        int possible = Math.min(rows - 1, points);
        if (asked.chosen().orElse(1) > possible) {
            throw new InputException(asked.chosen().getAsInt() + " components are too many: "
                    + Words.count(rows, "calibration row") + " of " + Words.count(points, "point") + " allow at most "
                    + Math.min(rows - 2, points) + ". Ask for fewer.");
        }
        if (rows - heldOut < 2) {
            throw new InputException("A fold of the cross-validation leaves a single row to fit to. Use more folds.");
        }
        return Math.min(asked.most(), Math.min(points, rows - 1 - Math.max(1, heldOut)));
    }

    /** @param subject what the sentence calls the equation that gets fewer components than it asked for */
    static String cappedNote(String subject, int supported, int asked) {
        return "The data support only " + Words.count(supported, "component") + ", so " + subject
                + " is capped at that and not given the " + asked + " asked for.";
    }

    /**
     * The fewest components whose error is not significantly above the least, after Haaland and Thomas, Analytical
     * Chemistry 60 (1988) 1193.
     */
    static int suggest(double[] errors, int rows) {
        double least = Arrays.stream(errors).min().orElseThrow();
        double bound = least * Math.sqrt(Quantiles.fisher(PROBABILITY, rows, rows));
        return 1
                + IntStream.range(0, errors.length)
                        .filter(k -> errors[k] <= bound)
                        .findFirst()
                        .orElseThrow();
    }

    /** √(Σe²/n) of each column of predictions. */
    static double[] errors(double[] reference, Matrix predicted) {
        return IntStream.range(0, predicted.columns())
                .mapToDouble(k -> Figures.of(reference, predicted.column(k)).error())
                .toArray();
    }
}
