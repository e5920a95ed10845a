package org.specwright.core.spi;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a {@link Selector} found.
 *
 * @param points one or more indices into the axis; they are put in ascending order
 * @param cost the selector's own root mean square error with these points, if it has one
 * @param evidence what the user is shown of the search
 */
public record ChosenPoints(int[] points, OptionalDouble cost, List<Evidence> evidence) {
    public ChosenPoints {
        points = Arrays.stream(points).sorted().toArray();
        evidence = List.copyOf(evidence);
    }

    /** Numbers that become a plot. Those that are not finite are skipped. */
    public sealed interface Evidence {}

    /**
     * A score for each point of the axis, and the value from which a point passed.
     *
     * @param ofNoise the scores of the noise variables that set the threshold, if any did
     */
    public record PointScores(String name, double[] scores, double threshold, double[] ofNoise) implements Evidence {
        public PointScores(String name, double[] scores, double threshold) {
            this(name, scores, threshold, new double[0]);
        }
    }

    /**
     * The cost at 1, 2, 3, ... of something.
     *
     * @param counted what is counted, in the plural, such as "variables"
     * @param chosen the count that was taken
     */
    public record CostCurve(String counted, double[] costs, int chosen) implements Evidence {}

    /**
     * The cost of each interval alone, beside that of the whole spectrum.
     *
     * @param bounds the index at which each interval starts, followed by the size of the axis
     */
    public record IntervalCosts(int[] bounds, double[] costs, double whole) implements Evidence {}
}
