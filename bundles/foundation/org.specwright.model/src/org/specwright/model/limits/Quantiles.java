package org.specwright.model.limits;

import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Points of the distributions that limits and tests rest on. No random generator is needed, so none is seeded. */
public final class Quantiles {
    private static final double ACCURACY = 1e-12;

    private Quantiles() {}

    public static double normal(double probability) {
        return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(probability);
    }

    public static double fisher(double probability, int numeratorFreedom, int denominatorFreedom) {
        return new FDistribution(null, numeratorFreedom, denominatorFreedom, ACCURACY)
                .inverseCumulativeProbability(probability);
    }

    public static double student(double probability, int freedom) {
        return new TDistribution(null, freedom, ACCURACY).inverseCumulativeProbability(probability);
    }

    /** The t that a 95 % interval spans to either side. */
    static double studentOfInterval(int freedom) {
        return student(0.975, freedom);
    }

    /** The chance of a Student's t at least this far from zero. */
    public static double twoSidedP(double t, int freedom) {
        return Double.isInfinite(t) ? 0 : 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t));
    }
}
