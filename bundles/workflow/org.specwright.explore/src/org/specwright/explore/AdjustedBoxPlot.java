package org.specwright.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.specwright.core.InputException;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;

/**
 * The box plot for skewed values (Hubert and Vandervieren, Comput. Stat. Data Anal. 52, 2008): the fence on the side
 * of the long tail moves out, and the other moves in.
 *
 * @param count the number of values that it describes
 */
public record AdjustedBoxPlot(int count, double lowerQuartile, double median, double upperQuartile, double medcouple) {
    /** Of the finite values, of which there must be one. */
    public static AdjustedBoxPlot of(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            throw new InputException("There are no values to draw. Enter or paste some in the sample table.");
        }
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(sorted);
        double median = percentile.evaluate(50);
        return new AdjustedBoxPlot(
                sorted.length, percentile.evaluate(25), median, percentile.evaluate(75), Medcouple.of(sorted, median));
    }

    /** Of the rows that are not marked as outliers. */
    public static AdjustedBoxPlot of(double[] values, List<Role> roles) {
        return of(Vectors.select(values, Vectors.complement(Role.OUTLIER.rowsIn(roles), values.length)));
    }

    public double lowerFence() {
        return lowerQuartile - reach(medcouple >= 0 ? -4 : -3);
    }

    public double upperFence() {
        return upperQuartile + reach(medcouple >= 0 ? 3 : 4);
    }

    /** False for a missing value. */
    public boolean isOutlier(double value) {
        return value < lowerFence() || value > upperFence();
    }

    /** The indices of the values beyond a fence. */
    public int[] outliers(double[] values) {
        return IntStream.range(0, values.length)
                .filter(row -> isOutlier(values[row]))
                .toArray();
    }

    private double reach(int exponent) {
        return 1.5 * Math.exp(exponent * medcouple) * (upperQuartile - lowerQuartile);
    }
}
