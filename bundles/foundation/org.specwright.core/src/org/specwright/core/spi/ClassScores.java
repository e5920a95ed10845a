package org.specwright.core.spi;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.specwright.linalg.Vectors;

/**
 * Two numbers for each product, on any scale.
 *
 * @param affinities higher where the spectrum is this product rather than another; not used in qualification
 * @param distances from the product's own model, zero or more. They must grow without bound for foreign spectra, since
 *     nothing else keeps those from being identified.
 */
public record ClassScores(double[] affinities, double[] distances) {
    /** The limit stays within these multiples of the greatest and the median distance. */
    private static final double BEYOND_GREATEST = 2;

    private static final double BEYOND_MEDIAN = 6;

    /**
     * The distance that a new genuine sample exceeds with a chance of {@code alpha}: the prediction bound of a log-normal
     * distribution, or the observed quantile where the tail is heavier. The caps keep a handful of samples, or a foreign
     * spectrum among them, from opening the product to anything.
     */
    public static double limit(double[] distances, int samples, double alpha) {
        double[] sorted = Arrays.stream(distances).sorted().toArray();
        double[] logs = Arrays.stream(sorted)
                .filter(distance -> distance > 0)
                .map(Math::log)
                .toArray();
        if (logs.length < 2) {
            return Double.MIN_NORMAL;
        }
        double bound = Math.exp(Vectors.mean(logs)
                + new TDistribution(null, samples - 1, 1e-12).inverseCumulativeProbability(1 - alpha)
                        * Vectors.deviation(logs)
                        * Math.sqrt(1 + 1.0 / samples));
        double observed = sorted[(int) Math.ceil((1 - alpha) * sorted.length) - 1];
        double cap =
                Math.min(BEYOND_GREATEST * sorted[sorted.length - 1], BEYOND_MEDIAN * Math.exp(logs[logs.length / 2]));
        return Math.min(Math.max(bound, observed), cap);
    }
}
