package org.specwright.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.linalg.Vectors;
import org.specwright.model.limits.Quantiles;

/**
 * How a candidate did in cross-validation, with the best value of its tuned setting. Recipes are compared by absolute errors:
 * squared ones let the few worst samples decide, and new samples are then predicted worse, even by RMSEP.
 *
 * @param place that of the value among those compared, from 1: for PLS, its components
 * @param losses the mean absolute error of each sample, over its replicates and over the repeats
 * @param rootMeanSquare of the same errors, but see {@link #noLuckierThan}
 */
record ScoredRecipe(Candidate candidate, int place, double[] losses, double rootMeanSquare) {
    /** Ties go to the simpler one, and then to the one that was tried first. */
    static final Comparator<ScoredRecipe> BEST_FIRST = Comparator.comparingDouble(ScoredRecipe::criterion)
            .thenComparingDouble(scored -> scored.candidate().choices());

    /** The luck of a comparison grows with √n. Held-out rows are predicted equally well with 0.3 to 0.6. */
    private static final double PER_CHOICE = 0.45;

    private static final int SMALL_SET = 100;

    /** Without any consensus. */
    static Stream<ScoredRecipe> singles(List<ScoredRecipe> allScored) {
        return allScored.stream().filter(scored -> scored.candidate().isSingle());
    }

    /** A component has half of Akaike's price, since a cross-validated error has already paid for it. */
    double criterion() {
        int n = losses.length;
        return 2 * n * Math.log(Math.max(error(), Double.MIN_NORMAL))
                + place
                + PER_CHOICE * Math.sqrt(n) * candidate.choices();
    }

    double error() {
        return Vectors.mean(losses);
    }

    /**
     * For a consensus. The test against chance counts the recipes that were tried, and not all their means, so a mean has
     * to pass it by the error of its best member too.
     */
    ScoredRecipe noLuckierThan(ScoredRecipe member) {
        return new ScoredRecipe(candidate, place, losses, Math.max(rootMeanSquare, member.rootMeanSquare));
    }

    /**
     * A one-sided paired test of the ratio of the errors, by the delta method: at 5 %, and on small sets, where a wrong
     * pick costs most, at 1 %. A gain that rests on a few samples fails it.
     */
    boolean clearlyBeats(ScoredRecipe other) {
        int n = losses.length;
        double own = error();
        double theirs = other.error();
        double[] differences = Vectors.minus(Vectors.scaled(losses, 1 / own), Vectors.scaled(other.losses, 1 / theirs));
        double standardError = Vectors.deviation(differences) / Math.sqrt(n);
        return Math.log(theirs / own) > standardError * Quantiles.student(n < SMALL_SET ? 0.99 : 0.95, n - 1);
    }
}
