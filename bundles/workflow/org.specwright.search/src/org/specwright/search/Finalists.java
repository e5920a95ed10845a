package org.specwright.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.specwright.linalg.Vectors;

/**
 * What the {@link FinalRound} adds to the list: the blend, and the best recipe of each other method. The burden of proof
 * lies on them.
 *
 * @param baseline the model to beat, in this round's folds
 * @param leader the best recipe of the earlier rounds, likewise
 * @param consensusLeads whether the consensus has earned the first place so far
 */
record Finalists(
        SearchSetup setup,
        ContenderScorer scorer,
        Precedence linear,
        Contender baseline,
        Contender leader,
        boolean consensusLeads) {
    /** Over √n: the share by which the best of all linear recipes may look better than it is. */
    private static final double MOST_LUCK = 2;

    /** Where one range is far better than the rest, draws that lack it would dilute it. Below 2, good members are lost. */
    private static final double WORST_ERROR_OVER_BEST = 2;

    List<Standing> of(List<Contender> contenders, Intervals intervals, int mostMembers) {
        int samples = scorer.rows().groups().size();
        Set<String> methods = new HashSet<>(Set.of(setup.method().id()));
        List<ScoredRecipe> bestFirst = contenders.stream()
                .sorted(Comparator.comparingDouble(each -> scorer.error(each.fairErrors(samples))))
                .map(each -> scored(each.candidate().withMoreChoices(1), each.errors()))
                .toList();
        List<ScoredRecipe> singles = bestFirst.stream()
                .filter(each ->
                        methods.add(each.candidate().method().orElseThrow().id()))
                .toList();
        Optional<Standing> blend = blend(
                        contenders,
                        Collections.min(bestFirst, Comparator.comparingDouble(ScoredRecipe::rootMeanSquare)),
                        intervals,
                        mostMembers)
                .map(scored -> standing(scored, bestFirst, true));
        // The best of many may pass by luck. The blend's errors are fairer, so no other passes where it does not.
        Optional<Standing> failed =
                blend.filter(standing -> standing.heldBackBy().isPresent());
        return Stream.concat(blend.stream(), singles.stream().map(single -> {
                    Standing own = standing(single, bestFirst, false);
                    return own.heldBackBy().isEmpty() && failed.isPresent()
                            ? Standing.heldBack(
                                    single,
                                    scored(baseline),
                                    failed.get().heldBackBy().orElseThrow(),
                                    "its lead may be luck, since the blend does not share it")
                            : own;
                }))
                .toList();
    }

    private Optional<ScoredRecipe> blend(
            List<Contender> contenders, ScoredRecipe best, Intervals intervals, int mostMembers) {
        if (!BlendMembers.isInstalled()) {
            return Optional.empty();
        }
        ToDoubleFunction<Contender> error =
                each -> scorer.error(each.fairErrors(scorer.rows().groups().size()));
        double least = contenders.stream().mapToDouble(error).min().orElseThrow();
        BlendMembers blend = BlendMembers.of(
                contenders.stream()
                        .filter(each -> error.applyAsDouble(each) <= WORST_ERROR_OVER_BEST * least)
                        .toList(),
                scorer.rows(),
                mostMembers);
        return Optional.of(blend)
                .filter(found -> found.members().size() > 1)
                .map(found -> scored(
                                Candidate.combining(
                                        setup.leading(),
                                        intervals,
                                        found.call(setup.leading().size())),
                                found.errors())
                        .noLuckierThan(best));
    }

    private Standing standing(ScoredRecipe scored, List<ScoredRecipe> singles, boolean preferred) {
        ScoredRecipe toBeat = scored(baseline);
        ScoredRecipe best = scored(leader);
        // The plain equation has then been outdone already, and of the two means the blend predicts new samples better.
        if (preferred && consensusLeads && scored.error() < toBeat.error()) {
            return leading(scored, true);
        }
        if (!scored.clearlyBeats(toBeat)) {
            return Standing.heldBack(
                    scored, toBeat, linear.baseline(), "it is not clearly better than " + setup.baselineName());
        }
        boolean simple = linear.leader().candidate().choices() <= 1;
        if (linear.leader() == linear.baseline()
                && singles.stream().limit(1).noneMatch(single -> single.clearlyBeats(toBeat))) {
            return Standing.heldBack(
                    scored,
                    toBeat,
                    linear.baseline(),
                    "its lead may be luck, since no single recipe is clearly better than " + setup.baselineName());
        }
        if (simple
                ? !scored.clearlyBeats(best)
                : scored.error()
                        > (1 + MOST_LUCK / Math.sqrt(scorer.rows().groups().size())) * best.error()) {
            return Standing.heldBack(
                    scored, toBeat, linear.leader(), "it is not clearly better than the best linear recipe");
        }
        return leading(scored, preferred);
    }

    private Standing leading(ScoredRecipe scored, boolean preferred) {
        double ratio = scored.error() / scored(leader).error();
        String further = linear.leader() == linear.baseline()
                ? ""
                : ", and " + Grading.percent(Math.abs(1 - ratio)) + (ratio <= 1 ? " less" : " more")
                        + " than the best linear recipe";
        return Standing.leading(scored, scored(baseline), setup.baselineName() + further, preferred);
    }

    private ScoredRecipe scored(Contender contender) {
        return scored(contender.candidate(), contender.errors());
    }

    /** All get the place of the model to beat, since a penalty's place says nothing of its complexity. */
    private ScoredRecipe scored(Candidate candidate, double[] errors) {
        return new ScoredRecipe(
                candidate,
                linear.baseline().place(),
                scorer.losses(errors),
                Vectors.norm(errors) / Math.sqrt(errors.length));
    }
}
