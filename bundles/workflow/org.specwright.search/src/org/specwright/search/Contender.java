package org.specwright.search;

import org.specwright.core.recipe.Call;
import org.specwright.linalg.Vectors;

/**
 * A recipe of the {@link FinalRound}.
 *
 * @param candidate its method states the value that was tuned
 * @param asked its method before that
 * @param errors for each row, the prediction while it was held out, less the reference value
 * @param picked whether its steps were the best of very many on these same rows, which flatters its errors
 */
record Contender(Candidate candidate, Call asked, double[] errors, boolean picked) {
    /** On held-out rows, 1 to 3 predict about equally well. */
    private static final double LUCK = 2;

    /** How many times larger the errors of a picked recipe are taken to be. */
    static double luckAmong(int samples) {
        return 1 + LUCK / Math.sqrt(samples);
    }

    double[] fairErrors(int samples) {
        return picked ? Vectors.scaled(errors, luckAmong(samples)) : errors;
    }

    Call method() {
        return candidate.method().orElseThrow();
    }
}
