package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.specwright.linalg.Vectors;
import org.specwright.model.limits.Quantiles;

/**
 * Held-out residuals in units of a robust scale. That scale is the larger of that of all rows and that of the rows at the
 * same level, since errors often grow with the level, and the top of a skewed range is no fault.
 *
 * @param scale that of all rows
 * @param sizes without their sign
 */
public record StudentisedResiduals(double scale, double[] sizes) {
    /** The median of the absolute values of a standard normal variable. */
    private static final double MEDIAN_OF_NORMAL = 0.6745;

    /** A median of absolute deviations is as precise as a standard deviation of this share of the samples. */
    private static final double EFFICIENCY = 0.37;

    /** The chance that a set of normal errors has any suspect. Real errors have heavier tails. */
    private static final double FALSE_ALARM = 0.002;

    private static final int LEAST_NEIGHBOURS = 15;
    private static final int MOST_NEIGHBOURS = 41;

    /** Smaller residuals than this share of the values are rounding error. */
    private static final double ROUNDING = 1e-7;

    /** @param least the scale is no smaller than this */
    public static StudentisedResiduals of(double[] residuals, double[] levels, double least) {
        int n = residuals.length;
        double centre = new Median().evaluate(residuals);
        double[] deviations =
                Arrays.stream(residuals).map(each -> Math.abs(each - centre)).toArray();
        double scale = Math.max(
                new Median().evaluate(deviations) / MEDIAN_OF_NORMAL,
                Math.max(least, ROUNDING * Vectors.norm(levels) / Math.sqrt(n)));
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> levels[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] byLevel = Vectors.select(deviations, order);
        int neighbours = Math.min(n, Math.max(LEAST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, n / 20)));
        double[] sizes = new double[n];
        for (int place = 0; place < n; place++) {
            int first = Math.max(0, Math.min(n - neighbours, place - neighbours / 2));
            double near = new Median().evaluate(byLevel, first, neighbours) / MEDIAN_OF_NORMAL;
            sizes[order[place]] = byLevel[place] / Math.max(scale, near);
        }
        return new StudentisedResiduals(scale, sizes);
    }

    /** The size beyond which a row is suspect: Bonferroni's bound for the whole set. */
    public double limit() {
        int n = sizes.length;
        return Quantiles.student(1 - FALSE_ALARM / 2 / n, (int) Math.max(1, Math.round(EFFICIENCY * n)));
    }

    public int[] beyond(double bound) {
        return IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] > bound)
                .toArray();
    }

    double largest() {
        return Arrays.stream(sizes).max().orElse(0);
    }
}
