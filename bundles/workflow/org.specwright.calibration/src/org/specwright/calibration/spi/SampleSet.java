package org.specwright.calibration.spi;

import java.util.List;
import java.util.Map;

/**
 * What a model made of some samples. The arrays and lists run beside {@code samples}.
 *
 * @param name "calibration", "cross-validation", "validation", "test", "negative", "external" or "all"
 * @param rows in the data set, counted from 0
 * @param reference with {@code predicted}, empty for a class model
 * @param truths with {@code answers}, empty for a quantification
 * @param figures of a quantification "rmse", "bias" (reference − predicted), "slope", "intercept", "r2" (1 − Σe²/Σ(y − ȳ)²)
 *     and "rpd"; of a class model "successful" and "wrong", from 0 to 1
 */
public record SampleSet(
        String name,
        int[] rows,
        List<String> samples,
        double[] reference,
        double[] predicted,
        List<String> truths,
        List<String> answers,
        Map<String, Double> figures) {
    /** NaN if the set has no such figure. */
    public double figure(String key) {
        return figures.getOrDefault(key, Double.NaN);
    }
}
