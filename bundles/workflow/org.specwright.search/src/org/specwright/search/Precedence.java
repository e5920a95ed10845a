package org.specwright.search;

import java.util.List;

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

    /** @param unbeaten whether no recipe of any round goes before the model to beat */
    Standing standing(ScoredRecipe scored, String baselineName, boolean unbeaten) {
        if (scored == baseline) {
            return Standing.level(
                    scored,
                    baseline,
                    "this is " + baselineName + (unbeaten ? ", and no recipe is clearly better" : ""));
        }
        if (!mayPass(scored, baseline)) {
            return Standing.heldBack(scored, baseline, baseline, "it is not clearly better than " + baselineName);
        }
        if (yieldsToLeader(scored)) {
            return Standing.heldBack(
                    scored,
                    baseline,
                    leader,
                    leader == baseline
                            ? "its lead may be luck, since no single recipe is clearly better than " + baselineName
                            : "it is not clearly better than the best single recipe, which is simple");
        }
        return scored.clearlyBeats(baseline)
                ? Standing.leading(scored, baseline, baselineName, false)
                : Standing.level(scored, baseline, "it is simpler than " + baselineName);
    }

    boolean isProven(ScoredRecipe scored) {
        return mayPass(scored, baseline) && !yieldsToLeader(scored);
    }

    /**
     * A consensus is harder to explain, so it has to prove itself against a leader of one step as well. Against plain PLS
     * it has no proof of its own: a mean of lucky recipes passes the test on half of the sets that need no pretreatment.
     */
    private boolean yieldsToLeader(ScoredRecipe scored) {
        if (scored == baseline || scored.candidate().isSingle()) {
            return false;
        }
        return leader == baseline && leader.candidate().isSingle()
                || leader.candidate().choices() <= 1 && !scored.clearlyBeats(leader);
    }
}
