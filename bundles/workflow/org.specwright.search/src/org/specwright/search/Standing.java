package org.specwright.search;

import java.util.Optional;

/**
 * How a listed recipe stands to the model to beat.
 *
 * @param criterion less that of the model to beat, in the same folds
 * @param heldBackBy the recipe that it has failed to prove itself against, and so cannot outrank
 * @param comparison what its reason says of that
 * @param claimsLead whether that says it erred less than the model to beat
 * @param preferred whether it goes before the others of its grade, whatever their criteria
 */
record Standing(
        ScoredRecipe scored,
        double criterion,
        Optional<ScoredRecipe> heldBackBy,
        String comparison,
        boolean claimsLead,
        boolean preferred) {
    static Standing heldBack(ScoredRecipe scored, ScoredRecipe baseline, ScoredRecipe by, String why) {
        return new Standing(scored, scored.criterion() - baseline.criterion(), Optional.of(by), why, false, false);
    }

    static Standing leading(ScoredRecipe scored, ScoredRecipe baseline, String rivals, boolean preferred) {
        return new Standing(
                scored,
                scored.criterion() - baseline.criterion(),
                Optional.empty(),
                "in the search it erred " + Grading.percent(1 - scored.error() / baseline.error()) + " less than "
                        + rivals,
                true,
                preferred);
    }

    static Standing level(ScoredRecipe scored, ScoredRecipe baseline, String why) {
        return new Standing(scored, scored.criterion() - baseline.criterion(), Optional.empty(), why, false, false);
    }

    RankedModel.Tier tier() {
        return heldBackBy.isPresent()
                ? RankedModel.Tier.UNPROVEN
                : preferred ? RankedModel.Tier.PREFERRED : RankedModel.Tier.BY_CRITERION;
    }
}
