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
    /** The luck of a pick falls with √n. Held-out rows are predicted about equally well with one to three times this allowance. */
    double[] fairErrors(int samples) {
        return picked ? Vectors.scaled(errors, 1 + 1 / Math.sqrt(samples)) : errors;
    }

    Call method() {
        return candidate.method().orElseThrow();
    }
}
