package org.specwright.modelling.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.limits.Quantiles;

/**
 * How a candidate did in cross-validation, with its best number of components. Trials are compared by absolute errors:
 * squared ones let the few worst samples decide, and new samples are then predicted worse, even by SEP.
 *
 * @param losses the mean absolute error of each sample, over its replicates and over the repeats
 * @param rootMeanSquare of the same errors, but see {@link #noLuckierThan}
 */
record Trial(Candidate candidate, int components, double[] losses, double rootMeanSquare) {
    /** Ties go to the simpler one, and then to the one that was tried first. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::criterion)
            .thenComparingDouble(trial -> trial.candidate().choices());

    /** The luck of a comparison grows with √n. Held-out rows are predicted equally well with 0.3 to 0.6. */
    private static final double PER_CHOICE = 0.45;

    private static final int SMALL_SET = 100;

    /** Without any consensus. */
    static Stream<Trial> singles(List<Trial> trials) {
        return trials.stream().filter(trial -> trial.candidate().isSingle());
    }

    /** A component has half of Akaike's price, since a cross-validated error has already paid for it. */
    double criterion() {
        int n = losses.length;
        return 2 * n * Math.log(Math.max(error(), Double.MIN_NORMAL))
                + components
                + PER_CHOICE * Math.sqrt(n) * candidate.choices();
    }

    double error() {
        return Vectors.mean(losses);
    }

    /**
     * For a consensus. The test against chance counts the recipes that were tried, and not all their means, so a mean has
     * to pass it by the error of its best member too.
     */
    Trial noLuckierThan(Trial member) {
        return new Trial(candidate, components, losses, Math.max(rootMeanSquare, member.rootMeanSquare));
    }

    /**
     * A one-sided paired test of the ratio of the errors, by the delta method: at 5 %, and on small sets, where a wrong
     * pick costs most, at 1 %. A gain that rests on a few samples fails it.
     */
    boolean clearlyBeats(Trial other) {
        int n = losses.length;
        double own = error();
        double theirs = other.error();
        double[] differences = Vectors.minus(Vectors.scaled(losses, 1 / own), Vectors.scaled(other.losses, 1 / theirs));
        double standardError = Vectors.deviation(differences) / Math.sqrt(n);
        return Math.log(theirs / own) > standardError * Quantiles.student(n < SMALL_SET ? 0.99 : 0.95, n - 1);
    }
}
