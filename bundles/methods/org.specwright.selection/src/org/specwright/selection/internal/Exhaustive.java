package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.Vectors;
import org.specwright.selection.spa.GrowingFit;
import org.specwright.selection.spa.LinearProblem;

/** Tries every subset of up to a few points, by MLR with each sample left out in turn. */
public final class Exhaustive implements Selector<Exhaustive.Settings> {
    private static final long MOST_SUBSETS = 5_000_000;

    public record Settings(
            @Setting(
                    label = Subsets.MAX,
                    help = "The time grows with the number of points to this power.",
                    initial = "2",
                    min = 1,
                    max = 20)
            int max,

            @Setting(
                    label = "Take one point in",
                    help =
                            "Neighbouring points tell nearly the same, so 5 or 10 loses little and allows more variables.",
                    initial = "1",
                    min = 1)
            int every) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        LinearProblem problem = LinearProblem.of(input);
        int[] varying = problem.varying();
        int[] candidates = IntStream.range(0, varying.length)
                .filter(i -> i % settings.every() == 0)
                .map(i -> varying[i])
                .toArray();
        int most = Math.min(candidates.length, Subsets.most(problem, input, settings.max()));
        requireFewEnough(candidates.length, most);
        Runnable done = progress.counting("Trying every subset", candidates.length);
        List<Search> searches = IntStream.range(0, candidates.length)
                .parallel()
                .mapToObj(first -> {
                    Search search = new Search(problem, candidates, most, progress);
                    search.extend(new int[0], first);
                    done.run();
                    return search;
                })
                .toList();
        List<Search> winners = IntStream.range(0, most)
                .mapToObj(size -> Collections.min(searches, Comparator.comparingDouble(search -> search.costs[size])))
                .toList();
        double[] costs = IntStream.range(0, most)
                .mapToDouble(size -> winners.get(size).costs[size])
                .toArray();
        int best = Vectors.indexOfLeast(costs);
        return new ChosenPoints(
                winners.get(best).subsets[best],
                Subsets.finite(costs[best]),
                List.of(new CostCurve("variables", costs, best + 1)));
    }

    private static void requireFewEnough(int points, int most) {
        double subsets = 0;
        double ofSize = 1;
        for (int size = 1; size <= most; size++) {
            ofSize *= (points - size + 1.0) / size;
            subsets += ofSize;
        }
        if (subsets > MOST_SUBSETS) {
            throw new InputException(
                    points + " points have more than " + MOST_SUBSETS / 1_000_000 + " million subsets of up to " + most
                            + ", which is too many to try. Take fewer variables, a narrower range, or only one point in several.");
        }
    }

    /** The best subset of each size among those that start at one point. */
    private static final class Search {
        private final GrowingFit fit;
        private final int[] candidates;
        private final Progress progress;
        private final double[] costs;
        private final int[][] subsets;

        Search(LinearProblem problem, int[] candidates, int most, Progress progress) {
            this.candidates = candidates;
            this.progress = progress;
            fit = new GrowingFit(problem, most);
            costs = new double[most];
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            subsets = new int[most][];
            Arrays.fill(subsets, new int[] {candidates[0]});
        }

        void extend(int[] points, int next) {
            int[] more = Arrays.copyOf(points, points.length + 1);
            more[points.length] = candidates[next];
            if (!fit.reset(more)) {
                return;
            }
            double cost = fit.cost();
            if (cost < costs[points.length]) {
                costs[points.length] = cost;
                subsets[points.length] = more;
            }
            if (more.length < costs.length) {
                progress.checkCancelled();
                IntStream.range(next + 1, candidates.length).forEach(other -> extend(more, other));
            }
        }
    }
}
