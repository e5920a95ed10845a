package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;

/**
 * A place in the search.
 *
 * @param kept its {@link Intervals}
 * @param steps all that a recipe needs for it
 * @param choices how much the search has picked for it: the steps, and the edges of the ranges
 * @param members those of a consensus, whose own steps are only the leading ones; none for a single recipe
 */
record Candidate(Pretreatment pretreatment, int kept, List<Call> steps, double choices, List<Member> members) {
    /** Averaging cancels most of the luck in picking its members. */
    private static final int CHOICES_OF_A_CONSENSUS = 1;

    static Candidate consensus(List<Call> leading, Intervals intervals, List<Member> members) {
        return new Candidate(
                Pretreatment.unscaled(List.of()), intervals.all(), leading, CHOICES_OF_A_CONSENSUS, members);
    }

    static Candidate of(List<Call> leading, Pretreatment pretreatment, Intervals intervals, int kept) {
        List<Call> steps = new ArrayList<>(leading);
        if (kept == intervals.all()) {
            steps.addAll(pretreatment.chain());
        } else {
            Ranges ranges = intervals.ranges(kept);
            pretreatment.chain().forEach(step -> steps.add(Variants.within(step, ranges)));
            steps.add(intervals.keeping(kept));
        }
        steps.addAll(pretreatment.scaling());
        return new Candidate(
                pretreatment, kept, List.copyOf(steps), pretreatment.size() + intervals.choices(kept), List.of());
    }

    boolean isSingle() {
        return members.isEmpty();
    }
}
