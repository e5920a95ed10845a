package org.specwright.search;

import java.util.List;
import java.util.Optional;

/**
 * Which trials may go before which. The burden of proof lies on the more complex one.
 *
 * @param baseline the model to beat
 * @param leader the best that may go before it, a new consensus apart
 */
record Precedence(ScoredRecipe baseline, ScoredRecipe leader) {
    /** @param trials the baseline among them */
    static Precedence among(List<ScoredRecipe> trials, ScoredRecipe baseline) {
        return new Precedence(
                baseline,
                trials.stream()
                        .filter(trial -> trial == baseline || trial.candidate().isSingle() && mayPass(trial, baseline))
                        .min(ScoredRecipe.BEST_FIRST)
                        .orElseThrow());
    }

    static boolean mayPass(ScoredRecipe trial, ScoredRecipe baseline) {
        return trial == baseline
                || trial.candidate().choices() < baseline.candidate().choices()
                || trial.clearlyBeats(baseline);
    }

    /** The trial that it has failed to prove itself against, and so cannot outrank. */
    Optional<ScoredRecipe> heldBackBy(ScoredRecipe trial) {
        if (!mayPass(trial, baseline)) {
            return Optional.of(baseline);
        }
        return yieldsToLeader(trial) ? Optional.of(leader) : Optional.empty();
    }

    boolean isProven(ScoredRecipe trial) {
        return heldBackBy(trial).isEmpty();
    }

    /**
     * A consensus is harder to explain, so it has to prove itself against a leader of one step as well. Against plain PLS
     * it has no proof of its own: a mean of lucky recipes passes the test on half of the sets that need no pretreatment.
     */
    boolean yieldsToLeader(ScoredRecipe trial) {
        if (trial == baseline || trial.candidate().isSingle()) {
            return false;
        }
        return leader == baseline && leader.candidate().isSingle()
                || leader.candidate().choices() <= 1 && !trial.clearlyBeats(leader);
    }
}
