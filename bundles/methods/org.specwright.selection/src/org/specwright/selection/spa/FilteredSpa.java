package org.specwright.selection.spa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.Evidence;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;

/** fSPA after Canova (2023): SPA on the points that pass a filter, whose threshold is chosen by SPA's cost. */
public final class FilteredSpa implements Selector<FilteredSpa.Settings> {
    private static final String J = "J index";
    private static final String R = "|r|, scaled to 1";

    /** The thresholds that are tried. */
    public enum Thresholds {
        DECILES,
        THESIS
    }

    /** How the best chain of each threshold is cut down, and one of them chosen. */
    public enum Ending {
        POOLED,
        RANKED
    }

    public record Settings(
            @Setting(label = "Most variables", help = Spa.MAX_HELP, initial = "20", min = 1)
            int max,

            @Setting(
                    label = "Cost",
                    choices = {"leave-one-out", "validation rows"},
                    help = Cost.HELP,
                    initial = "loo")
            Cost cost,

            @Setting(label = "Significance", help = Spa.ALPHA_HELP, initial = "0.25", min = 0.001, max = 0.5)
            double alpha,

            @Setting(
                    label = "Thresholds",
                    choices = {"deciles", "as in the thesis"},
                    help =
                            "The deciles of J and of |r|, or as in Canova's thesis J from 0.0001 to 0.1 in steps of 0.01.",
                    initial = "deciles")
            Thresholds thresholds,

            @Setting(
                    label = "Elimination",
                    help =
                            "Pooled takes the fewest variables that come near the least cost at any threshold. Ranked runs SPA's own last phase at each, and takes the least cost.",
                    initial = "pooled")
            Ending elimination) {}

    private record Trial(PointScores filter, Elimination elimination) {}

    private record Outcome(PointScores filter, ChosenPoints chosen) {}

    @Override
    public boolean usesValidationRows(Settings settings) {
        return settings.cost() == Cost.VALIDATION;
    }

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        SuccessiveProjections spa = Spa.on(input, settings.max(), settings.alpha());
        FilterIndices indices = FilterIndices.of(spa.problem());
        List<PointScores> filters = filters(indices, settings.thresholds());
        boolean pooled = settings.elimination() == Ending.POOLED;
        List<Trial> trials = new ArrayList<>();
        Set<List<Integer>> tried = new HashSet<>();
        for (PointScores filter : filters) {
            int[] passed = IntStream.range(0, filter.scores().length)
                    .filter(point -> filter.scores()[point] >= filter.threshold())
                    .toArray();
            if (passed.length > 0 && tried.add(Arrays.stream(passed).boxed().toList())) {
                SuccessiveProjections.Subset chain = spa.bestChain(passed, progress::isCancelled);
                if (chain.points().length > 0) {
                    trials.add(new Trial(
                            filter,
                            pooled
                                    ? Elimination.backward(spa.problem(), chain.points())
                                    : Elimination.byRelevance(spa.problem(), chain.points())));
                }
            }
            progress.report("Selecting variables", (filters.indexOf(filter) + 1.0) / filters.size());
        }
        Outcome best = best(trials, pooled, spa.tolerance())
                .orElseThrow(
                        () -> new InputException(
                                "No variable that passes the filter gives an equation. Try thresholds=deciles, or add samples."));
        List<Evidence> evidence = new ArrayList<>(best.chosen().evidence());
        evidence.add(best.filter());
        if (!best.filter().name().equals(J)) {
            evidence.add(new PointScores(J, indices.j(), Double.NaN));
        }
        return new ChosenPoints(best.chosen().points(), best.chosen().cost(), evidence);
    }

    private static Optional<Outcome> best(List<Trial> trials, boolean pooled, double tolerance) {
        double least = trials.stream()
                .mapToDouble(trial -> trial.elimination().leastCost())
                .min()
                .orElse(0);
        Comparator<Outcome> byCost =
                Comparator.comparingDouble(outcome -> outcome.chosen().cost().orElseThrow());
        Comparator<Outcome> bySize =
                Comparator.comparingInt(outcome -> outcome.chosen().points().length);
        return trials.stream()
                .flatMap(trial -> trial
                        .elimination()
                        .fewestWithin(tolerance
                                * (pooled ? least : trial.elimination().leastCost()))
                        .map(chosen -> new Outcome(trial.filter(), chosen))
                        .stream())
                .min(pooled ? bySize.thenComparing(byCost) : byCost);
    }

    private static List<PointScores> filters(FilterIndices indices, Thresholds thresholds) {
        return switch (thresholds) {
            case DECILES ->
                Stream.concat(deciles(J, indices.j()), deciles(R, indices.correlation()))
                        .toList();
            case THESIS ->
                IntStream.range(0, 10)
                        .mapToObj(step -> new PointScores(J, indices.j(), 0.0001 + 0.01 * step))
                        .toList();
        };
    }

    /** The first lets every point pass. */
    private static Stream<PointScores> deciles(String name, double[] scores) {
        double[] sorted =
                Arrays.stream(scores).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, 10)
                .mapToObj(tenth -> new PointScores(name, scores, sorted[sorted.length * tenth / 10]));
    }
}
