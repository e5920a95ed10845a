package org.specwright.model.limits;

import java.util.Arrays;
import org.specwright.core.store.Document;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.logistic.Sigmoid;

/**
 * What a model learnt of one product from the cross-validated scores.
 *
 * @param spectra the number of its calibration spectra
 * @param samples the same, with replicates counted once
 * @param sigmoid from its affinity to its probability
 * @param limit the greatest distance that its own model accepts
 */
public record Product(String name, int spectra, int samples, Sigmoid sigmoid, double limit, Shape shape) {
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
                + Quantiles.student(1 - alpha, samples - 1) * Vectors.deviation(logs) * Math.sqrt(1 + 1.0 / samples));
        double observed = sorted[(int) Math.ceil((1 - alpha) * sorted.length) - 1];
        double cap =
                Math.min(BEYOND_GREATEST * sorted[sorted.length - 1], BEYOND_MEDIAN * Math.exp(logs[logs.length / 2]));
        return Math.min(Math.max(bound, observed), cap);
    }

    /** As a multiple of the limit. A spectrum of another shape is beyond it, however near the classifier finds it. */
    public double relative(double distance, double[] spectrum) {
        double departure = shape.departure(spectrum);
        return departure > 1 ? Math.max(departure, distance / limit) : distance / limit;
    }

    public static Product of(Document stored) {
        return new Product(
                stored.text("name"),
                stored.integer("spectra"),
                stored.integer("samples"),
                new Sigmoid(stored.number("slope"), stored.number("offset")),
                stored.number("limit"),
                new Shape(stored.matrix("mean").row(0), stored.number("angle")));
    }

    public Document document() {
        return new Document()
                .put("name", name)
                .put("spectra", spectra)
                .put("samples", samples)
                .put("slope", sigmoid.slope())
                .put("offset", sigmoid.offset())
                .put("limit", limit)
                .put("mean", Matrix.ofRows(shape.mean()))
                .put("angle", shape.limit());
    }
}
