package org.specwright.matching.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.spi.ClassScores;

/** What both library methods make of a spectrum's distances to the products. */
final class Hits {
    static final String MARGIN_HELP =
            "A second product that passes makes the answer ambiguous, unless it lies so many times as far away as the best.";
    private static final double SUREST = 1 - 1e-12;
    /** Just enough to fail. A greater number would say that the product is far away, which it need not be. */
    private static final double OUTRANKED = 1.01;

    private Hits() {}

    /**
     * @param distances for each product, on one scale
     * @param beyond for each product, the distance as a multiple of what no threshold can let pass
     */
    static ClassScores scores(double[] qualities, double[] distances, double[] beyond, double margin) {
        double best = Arrays.stream(distances).min().orElseThrow();
        return new ClassScores(
                Arrays.stream(qualities)
                        .map(quality -> Math.max(1 - SUREST, Math.min(SUREST, quality)))
                        .map(quality -> Math.log(quality / (1 - quality)))
                        .toArray(),
                IntStream.range(0, distances.length)
                        .mapToDouble(k -> Math.max(beyond[k], distances[k] > margin * best ? OUTRANKED : 0))
                        .toArray());
    }
}
