package org.specwright.modelling.search;

import java.util.Comparator;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.limits.Quantiles;

/**
 * How a candidate did in cross-validation, with its best number of components.
 *
 * @param losses the mean squared error of each sample, over its replicates and over the repeats
 */
record Trial(Candidate candidate, int components, double[] losses) {
    /** Ties go to the simpler one, and then to the one that was tried first. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::criterion)
            .thenComparingDouble(trial -> trial.candidate().choices());

    /**
     * For two equally good recipes whose residuals correlate at 0.8, n ln(MSE) differs with a deviation of 1.2 √n.
     * Each choice has to earn half of that.
     */
    private static final double PER_CHOICE = 0.6;

    private static final int SMALL_SET = 100;

    /** Akaike's criterion on the cross-validated error, with a further price for each choice. */
    double criterion() {
        int n = losses.length;
        return n * Math.log(Math.max(Vectors.mean(losses), Double.MIN_NORMAL))
                + 2 * components
                + PER_CHOICE * Math.sqrt(n) * candidate.choices();
    }

    double error() {
        return Math.sqrt(Vectors.mean(losses));
    }

    /**
     * A one-sided paired test of the ratio of the mean squared errors, by the delta method: at 5 %, and on small sets,
     * where a wrong pick costs most, at 1 %. A gain that rests on a few samples fails it.
     */
    boolean clearlyBeats(Trial other) {
        int n = losses.length;
        double own = Vectors.mean(losses);
        double theirs = Vectors.mean(other.losses);
        double[] differences = Vectors.minus(Vectors.scaled(losses, 1 / own), Vectors.scaled(other.losses, 1 / theirs));
        double standardError = Vectors.deviation(differences) / Math.sqrt(n);
        return Math.log(theirs / own) > standardError * Quantiles.student(n < SMALL_SET ? 0.99 : 0.95, n - 1);
    }
}
