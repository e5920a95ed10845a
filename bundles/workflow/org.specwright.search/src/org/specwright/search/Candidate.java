package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;

/**
 * A place in the search.
 *
 * @param kept its {@link Intervals}
 * @param steps all that a recipe needs for it
 * @param choices how much the search has picked for it: the steps, the edges of the ranges, and another method
 * @param method absent for that of the search; one with members has only the leading steps before it
 */
record Candidate(Pretreatment pretreatment, int kept, List<Call> steps, double choices, Optional<Call> method) {
    /** Averaging cancels most of the luck in picking the members. */
    private static final int CHOICES_OF_A_MEAN = 1;

    /** A consensus or a blend. */
    static Candidate combining(List<Call> leading, Intervals intervals, Call method) {
        return new Candidate(
                Pretreatment.unscaled(List.of()), intervals.all(), leading, CHOICES_OF_A_MEAN, Optional.of(method));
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
                pretreatment,
                kept,
                List.copyOf(steps),
                pretreatment.size() + intervals.choices(kept),
                Optional.empty());
    }

    Candidate with(Call other) {
        return new Candidate(pretreatment, kept, steps, choices, Optional.of(other));
    }

    Candidate withMoreChoices(int more) {
        return new Candidate(pretreatment, kept, steps, choices + more, method);
    }

    List<Member> members() {
        return method.map(Member::of).orElse(List.of());
    }

    boolean isSingle() {
        return members().isEmpty();
    }
}
