package org.specwright.model.result;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a model knows of a spectrum before any threshold is applied. Both arrays have a number for each product.
 *
 * @param distances from each product's own model, as multiples of its limit
 * @param fault why the spectrum could not be judged, in which case the numbers are NaN; else empty
 */
public record Evidence(double[] probabilities, double[] distances, String fault) {
    public static Evidence unusable(int products, String fault) {
        double[] unknown = new double[products];
        Arrays.fill(unknown, Double.NaN);
        return new Evidence(unknown, unknown, fault);
    }

    public boolean qualifies(int product) {
        return distances[product] <= 1;
    }

    /** The product of the highest probability. */
    public int likeliest() {
        return IntStream.range(0, probabilities.length)
                .reduce(0, (best, k) -> probabilities[k] > probabilities[best] ? k : best);
    }
}
