package org.specwright.search;

import java.util.List;
import java.util.Optional;

/**
 * Which recipes may go before which. The burden of proof lies on the more complex one.
 *
 * @param baseline the model to beat
 * @param leader the best that may go before it, a new consensus apart
 */
record Precedence(ScoredRecipe baseline, ScoredRecipe leader) {
    /** @param allScored the baseline among them */
    static Precedence among(List<ScoredRecipe> allScored, ScoredRecipe baseline) {
        return new Precedence(
                baseline,
                allScored.stream()
                        .filter(scored ->
                                scored == baseline || scored.candidate().isSingle() && mayPass(scored, baseline))
                        .min(ScoredRecipe.BEST_FIRST)
                        .orElseThrow());
    }

    static boolean mayPass(ScoredRecipe scored, ScoredRecipe baseline) {
        return scored == baseline
                || scored.candidate().choices() < baseline.candidate().choices()
                || scored.clearlyBeats(baseline);
    }

    /** The recipe that it has failed to prove itself against, and so cannot outrank. */
    Optional<ScoredRecipe> heldBackBy(ScoredRecipe scored) {
        if (!mayPass(scored, baseline)) {
            return Optional.of(baseline);
        }
        return yieldsToLeader(scored) ? Optional.of(leader) : Optional.empty();
    }

    boolean isProven(ScoredRecipe scored) {
        return heldBackBy(scored).isEmpty();
    }

    /**
     * A consensus is harder to explain, so it has to prove itself against a leader of one step as well. Against plain PLS
     * it has no proof of its own: a mean of lucky recipes passes the test on half of the sets that need no pretreatment.
     */
    boolean yieldsToLeader(ScoredRecipe scored) {
        if (scored == baseline || scored.candidate().isSingle()) {
            return false;
        }
        return leader == baseline && leader.candidate().isSingle()
                || leader.candidate().choices() <= 1 && !scored.clearlyBeats(leader);
    }
}
