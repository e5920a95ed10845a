package org.specwright.instrument;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.specwright.core.data.Axis;
import org.specwright.linalg.Vectors;

/**
 * A band as it was measured, in nm. Both are NaN if it was not found.
 *
 * @param width at half height
 */
record Peak(double position, double width) {
    private static final Peak MISSING = new Peak(Double.NaN, Double.NaN);
    private static final double LOWEST = 0.005;
    private static final double TIMES_NOISE = 8;

    /**
     * Takes the highest point within half the reach, and a straight baseline from one reach before it to one after.
     * The position is the vertex of a parabola through the logarithm of the band's upper half, which is exact for a
     * Gaussian band wherever the pixels fall.
     */
    static Peak near(double nominal, double reach, Axis axis, double[] absorbance) {
        int from = axis.nearest(nominal - reach / 2);
        int to = axis.nearest(nominal + reach / 2);
        int top = IntStream.rangeClosed(from, to)
                .reduce((a, b) -> absorbance[b] > absorbance[a] ? b : a)
                .orElseThrow();
        if (top == from || top == to) {
            return MISSING;
        }
        int first = axis.nearest(axis.at(top) - reach);
        int last = axis.nearest(axis.at(top) + reach);
        double[] x = Arrays.copyOfRange(axis.positions(), first, last + 1);
        double slope = (absorbance[last] - absorbance[first]) / (axis.at(last) - axis.at(first));
        double[] band = IntStream.range(0, x.length)
                .mapToDouble(i -> absorbance[first + i] - absorbance[first] - slope * (x[i] - x[0]))
                .toArray();
        boolean clear =
                Vectors.isFinite(band) && band[top - first] > Math.max(LOWEST, TIMES_NOISE * roughness(absorbance));
        return clear ? fit(x, band, top - first) : MISSING;
    }

    private static Peak fit(double[] x, double[] band, int top) {
        int left = top - 1;
        int right = top + 1;
        while (left > 0 && band[left - 1] > band[top] / 2) {
            left--;
        }
        while (right + 1 < band.length && band[right + 1] > band[top] / 2) {
            right++;
        }
        if (band[left] <= 0 || band[right] <= 0) {
            return MISSING;
        }
        WeightedObservedPoints points = new WeightedObservedPoints();
        for (int i = left; i <= right; i++) {
            points.add(band[i] * band[i], x[i] - x[top], Math.log(band[i]));
        }
        double[] parabola = PolynomialCurveFitter.create(2).fit(points.toList());
        double position = x[top] - parabola[1] / (2 * parabola[2]);
        boolean peaked = parabola[2] < 0 && position > x[left] && position < x[right];
        return peaked ? new Peak(position, 2 * Math.sqrt(Math.log(2) / -parabola[2])) : MISSING;
    }

    /** The median second difference, which bands barely touch. */
    private static double roughness(double[] spectrum) {
        return new Median()
                .evaluate(IntStream.range(2, spectrum.length)
                        .mapToDouble(i -> Math.abs(spectrum[i] - 2 * spectrum[i - 1] + spectrum[i - 2]))
                        .filter(Double::isFinite)
                        .toArray());
    }
}
