package org.specwright.model.figures;

import java.util.Arrays;
import org.specwright.core.store.Document;
import org.specwright.linalg.Vectors;

/**
 * How well predictions ŷ agree with reference values y. A figure that the samples do not define is NaN.
 *
 * @param error √(Σe²/n), bias included: RMSECV or RMSEP
 * @param bias the mean of y − ŷ
 * @param errorWithoutBias the standard deviation of y − ŷ
 * @param slope with {@code intercept}, the regression of y on ŷ
 * @param r2 the squared Pearson correlation
 * @param rpd the standard deviation of y, divided by {@code error}
 */
public record Figures(
        int count,
        double error,
        double bias,
        double errorWithoutBias,
        double slope,
        double intercept,
        double r2,
        double rpd) {
    private static final double ROUNDING = 1e-12;

    public static Figures of(double[] reference, double[] predicted) {
        int n = reference.length;
        double[] residuals = Vectors.minus(reference, predicted);
        double error = Vectors.norm(residuals) / Math.sqrt(n);
        double[] y = Vectors.centred(reference);
        double[] yHat = Vectors.centred(predicted);
        double covariation = Vectors.dot(y, yHat);
        double slope = varies(predicted) ? covariation / Vectors.dot(yHat, yHat) : Double.NaN;
        double size = Vectors.norm(reference) / Math.sqrt(n);
        return new Figures(
                n,
                error,
                withoutRounding(Vectors.mean(residuals), size),
                n > 1 ? Vectors.deviation(residuals) : Double.NaN,
                slope,
                withoutRounding(Vectors.mean(reference) - slope * Vectors.mean(predicted), size),
                varies(reference) ? slope * covariation / Vectors.dot(y, y) : Double.NaN,
                n > 1 && error > 0 ? Vectors.deviation(reference) / error : Double.NaN);
    }

    static Figures of(Document stored) {
        return new Figures(
                stored.integer("count"),
                stored.number("error"),
                stored.number("bias"),
                stored.number("errorWithoutBias"),
                stored.number("slope"),
                stored.number("intercept"),
                stored.number("r2"),
                stored.number("rpd"));
    }

    Document document() {
        return new Document()
                .put("count", count)
                .put("error", error)
                .put("bias", bias)
                .put("errorWithoutBias", errorWithoutBias)
                .put("slope", slope)
                .put("intercept", intercept)
                .put("r2", r2)
                .put("rpd", rpd);
    }

    /** 1 − Σe² / Σ(y − ȳ)². Unlike {@code r2}, it is negative where the mean would predict better. */
    public double explained() {
        return error == 0 && count > 1 ? r2 : 1 - count / ((count - 1) * rpd * rpd);
    }

    public static boolean varies(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    /** A bias that a correction has removed is 0, and not the 4E-17 that the arithmetic leaves. */
    private static double withoutRounding(double difference, double size) {
        return Math.abs(difference) < ROUNDING * size ? 0 : difference;
    }
}
