package org.specwright.calibration.validation;

import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;
import org.specwright.model.figures.Figures;
import org.specwright.model.limits.Quantiles;

/** A two-sided t-test at the 5 % level. Both numbers are NaN where the samples are too few for it. */
public record Significance(double t, double p) {
    private static final double LEVEL = 0.05;
    private static final Significance UNTESTED = new Significance(Double.NaN, Double.NaN);

    /** Whether the mean of y − ŷ differs from 0. */
    public static Significance ofBias(double[] reference, double[] predicted) {
        return ofMean(Vectors.minus(reference, predicted));
    }

    /** Whether the slope of y on ŷ differs from 1. */
    public static Significance ofSlope(double[] reference, double[] predicted) {
        int freedom = reference.length - 2;
        double slope = Figures.of(reference, predicted).slope();
        double[] yHat = Vectors.centred(predicted);
        double[] residuals = Vectors.minus(Vectors.centred(reference), Vectors.scaled(yHat, slope));
        double standardError = Vectors.norm(residuals) / Math.sqrt(freedom) / Vectors.norm(yHat);
        return of((slope - 1) / standardError, freedom);
    }

    /** Whether the mean of some values differs from 0. */
    static Significance ofMean(double[] values) {
        int n = values.length;
        return n < 2 ? UNTESTED : of(Vectors.mean(values) * Math.sqrt(n) / Vectors.deviation(values), n - 1);
    }

    private static Significance of(double t, int freedom) {
        return freedom < 1 || Double.isNaN(t) ? UNTESTED : new Significance(t, Quantiles.twoSidedP(t, freedom));
    }

    public boolean isSignificant() {
        return p < LEVEL;
    }

    /** Such as "p = 0.46". */
    @Override
    public String toString() {
        return Double.isNaN(p) ? "not tested" : p < 0.001 ? "p < 0.001" : "p = " + Numbers.rounded(p, 2);
    }
}
