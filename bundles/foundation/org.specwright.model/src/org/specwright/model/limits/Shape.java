package org.specwright.model.limits;

import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.input.FlatLines;

/**
 * A coarse check that holds for every classifier: a spectrum must have about the shape of its product. It matters where
 * a few samples vary so much in height that their limit of distance would take in a slope or noise.
 *
 * @param mean the product's mean treated spectrum
 * @param limit the widest angle to it, in radians, after each spectrum's own level is taken away
 */
public record Shape(double[] mean, double limit) {
    /** So wide that genuine samples all but never fail here. */
    private static final double BEYOND_WIDEST = 3;

    private static final double LEAST_LIMIT = 0.2;

    /** Each spectrum's angle is taken to the mean of the others. */
    public static Shape of(Matrix spectra) {
        double[] mean = spectra.columnMeans();
        double[] sum = Vectors.scaled(mean, spectra.rows());
        double widest = IntStream.range(0, spectra.rows())
                .mapToObj(spectra::row)
                .mapToDouble(row -> angle(row, Vectors.minus(sum, row)))
                .max()
                .orElseThrow();
        return new Shape(
                mean, mean.length < FlatLines.LEAST_POINTS ? Math.PI : Math.max(LEAST_LIMIT, BEYOND_WIDEST * widest));
    }

    /** As a multiple of the limit. */
    double departure(double[] spectrum) {
        return angle(spectrum, mean) / limit;
    }

    static double angle(double[] one, double[] other) {
        double[] a = Vectors.centred(one);
        double[] b = Vectors.centred(other);
        double correlation = Vectors.dot(a, b) / (Vectors.norm(a) * Vectors.norm(b));
        return Math.acos(Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation)));
    }
}
