package org.specwright.selection.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.core.spi.SelectionInput;
import org.specwright.selection.spa.GrowingFit;
import org.specwright.selection.spa.LinearProblem;

/** Sets of a few points for a random search, each with the error of MLR when every sample is left out in turn. */
final class Subsets {
    static final String MAX = "Most variables";
    static final String SEED_HELP = "The same seed gives the same variables.";

    /** A point that is nudged moves by up to this many places. */
    private static final int NUDGE = 3;

    /** Ascending points; the cost is infinite if they are collinear. */
    record Subset(List<Integer> points, double cost) {}

    private final int[] candidates;
    private final int most;
    private final GrowingFit fit;
    private final Random random;
    private final Map<List<Integer>, Subset> known = new HashMap<>();
    private Subset best;

    Subsets(SelectionInput input, int max, Random random) {
        this(LinearProblem.of(input), Math.min(max, input.mostPoints().orElse(max)), random);
    }

    Subsets(LinearProblem problem, int max, Random random) {
        candidates = problem.varying();
        most = Math.min(candidates.length, Math.min(max, problem.mostVariables()));
        fit = new GrowingFit(problem, most);
        this.random = random;
        best = new Subset(List.of(candidates[0]), Double.POSITIVE_INFINITY);
    }

    /** The most variables that the settings, the samples and the method allow. */
    static int most(LinearProblem problem, SelectionInput input, int max) {
        return Math.min(
                Math.min(max, problem.mostVariables()), input.mostPoints().orElse(max));
    }

    static OptionalDouble finite(double cost) {
        return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }

    /** The best that was seen so far. */
    Subset best() {
        return best;
    }

    Subset drawn() {
        return of(
                Stream.generate(this::anyPoint).limit(1 + random.nextInt(most)).toList());
    }

    /** With a point added, dropped, replaced or nudged. */
    Subset changed(List<Integer> points) {
        List<Integer> others = new ArrayList<>(points);
        int place = random.nextInt(others.size());
        int move = random.nextInt(4);
        if (move == 0 && others.size() < most) {
            others.add(anyPoint());
        } else if (move == 1 && others.size() > 1) {
            others.remove(place);
        } else if (move == 2) {
            int near = Arrays.binarySearch(candidates, others.get(place))
                    + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(NUDGE));
            others.set(place, candidates[Math.max(0, Math.min(candidates.length - 1, near))]);
        } else {
            others.set(place, anyPoint());
        }
        return of(others);
    }

    /** What both parents have, and each point of only one of them at even odds. */
    List<Integer> crossed(List<Integer> one, List<Integer> other) {
        List<Integer> child = new ArrayList<>();
        for (int point : Stream.concat(one.stream(), other.stream()).distinct().toList()) {
            if (one.contains(point) && other.contains(point) || random.nextBoolean()) {
                child.add(point);
            }
        }
        while (child.size() > most) {
            child.remove(random.nextInt(child.size()));
        }
        return child.isEmpty() ? one : child;
    }

    Subset of(List<Integer> points) {
        Subset subset = known.computeIfAbsent(
                points.stream().distinct().sorted().toList(),
                sorted -> new Subset(sorted, fit.reset(array(sorted)) ? fit.cost() : Double.POSITIVE_INFINITY));
        if (subset.cost() < best.cost()) {
            best = subset;
        }
        return subset;
    }

    /** @param history the least cost after each round */
    ChosenPoints result(String rounds, double[] history) {
        int reached = 1
                + (int) Arrays.stream(history)
                        .filter(cost -> cost > best.cost())
                        .count();
        return new ChosenPoints(
                array(best.points()), finite(best.cost()), List.of(new CostCurve(rounds, history, reached)));
    }

    private int anyPoint() {
        return candidates[random.nextInt(candidates.length)];
    }

    private static int[] array(List<Integer> points) {
        return points.stream().mapToInt(Integer::intValue).toArray();
    }
}
