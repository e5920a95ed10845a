package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.SelectionInput;
import org.specwright.selection.spa.LinearProblem;

/** The last part of every selector that scores each point. */
final class PointRanking {
    private PointRanking() {}

    /** A ratio of coefficients is rounding error at a point that does not vary, so that gets a score of 0. */
    static double[] ofVarying(double[] scores, SelectionInput input) {
        double[] kept = new double[scores.length];
        Arrays.stream(LinearProblem.of(input).varying()).forEach(point -> kept[point] = scores[point]);
        return kept;
    }

    /** Keeps the points above the threshold: the best one if there is none, and no more than the method can take. */
    static ChosenPoints keep(PointScores scores, SelectionInput input, InnerPls pls, Notes notes) {
        double[] values = scores.scores();
        int[] ranked = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> Double.isNaN(values[point]) ? 0 : -values[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        int passed = (int) Arrays.stream(values)
                .filter(value -> value > scores.threshold())
                .count();
        int allowed = Allowance.of(input);
        if (passed == 0) {
            notes.add("No variable passes the threshold, so only the best one is kept.");
        } else if (passed > allowed) {
            notes.add(passed + " variables pass the threshold, which is too many for the method. It gets the best "
                    + allowed + "; pls would take them all.");
        }
        int[] points = Arrays.stream(ranked)
                .limit(Math.max(1, Math.min(passed, allowed)))
                .sorted()
                .toArray();
        double cost = pls.best(input.spectra().values().selectColumns(points)).cost();
        return new ChosenPoints(points, OptionalDouble.of(cost), List.of(scores));
    }
}
