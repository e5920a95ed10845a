package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;

/**
 * Picks the members of a consensus. The search cannot tell its best recipes apart, so their mean predicts better than
 * the winner does. That holds as far as they differ, and are nearly as good.
 */
final class ConsensusMembers {
    private static final Call METHOD = Call.of("consensus");
    private static final int MOST = 10;
    private static final double WORST_ERROR_OVER_BEST = 1.3;

    private ConsensusMembers() {}

    /**
     * No two share their pretreatment or their ranges. Picking those that lower the error of the mean would gain 1 % on
     * held-out rows, but flatter RMSECV by far more.
     */
    static List<ScoredRecipe> from(List<ScoredRecipe> bestFirst) {
        List<ScoredRecipe> members = new ArrayList<>();
        for (ScoredRecipe scored : bestFirst) {
            if (members.size() < MOST
                    && scored.error()
                            <= WORST_ERROR_OVER_BEST * bestFirst.get(0).error()
                    && members.stream().allMatch(member -> differ(member.candidate(), scored.candidate()))) {
                members.add(scored);
            }
        }
        return members;
    }

    private static boolean differ(Candidate one, Candidate other) {
        return one.kept() != other.kept() && !one.pretreatment().equals(other.pretreatment());
    }

    static Call call(List<Member> members) {
        return Member.joinedIn(METHOD, members);
    }

    static boolean isInstalled() {
        return Member.settingOf(METHOD).isPresent();
    }

    /** Those of a consensus or a blend, which the search builds; none for any other method. */
    static List<Member> of(Call method) {
        return method.id().equals(METHOD.id()) || BlendMembers.isBlend(method) ? Member.of(method) : List.of();
    }
}
