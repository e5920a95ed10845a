package org.specwright.selection.spa;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Independent points in order of merit, so that the last is the first to go.
 *
 * @param costs of the first 1, 2, 3, ... of them
 */
public record Elimination(int[] points, double[] costs) {
    /** By |b|·s in the equation with all of them. */
    public static Elimination byRelevance(LinearProblem problem, int[] chain) {
        GrowingFit fit = new GrowingFit(problem, chain.length);
        fit.reset(chain);
        int[] points = fit.points();
        double[] b = fit.coefficients();
        Matrix vectors = problem.vectors(points);
        return inOrder(
                fit,
                IntStream.range(0, points.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(j -> -Math.abs(b[j]) * Vectors.norm(vectors.row(j))))
                        .mapToInt(j -> points[j])
                        .toArray());
    }

    /** By dropping the point that the others replace best, again and again. */
    public static Elimination backward(LinearProblem problem, int[] chain) {
        GrowingFit fit = new GrowingFit(problem, chain.length);
        fit.reset(chain);
        Deque<Integer> order = new ArrayDeque<>();
        while (fit.size() > 0) {
            int weakest = fit.weakest().point();
            order.addFirst(weakest);
            fit.remove(weakest);
        }
        return inOrder(fit, order.stream().mapToInt(Integer::intValue).toArray());
    }

    public double leastCost() {
        return Arrays.stream(costs).min().orElseThrow();
    }

    /** The fewest points that cost no more than a bound. */
    public Optional<ChosenPoints> fewestWithin(double bound) {
        return IntStream.rangeClosed(1, costs.length)
                .filter(count -> costs[count - 1] <= bound)
                .mapToObj(count -> new ChosenPoints(
                        Arrays.copyOf(points, count),
                        OptionalDouble.of(costs[count - 1]),
                        List.of(new CostCurve("variables", costs, count))))
                .findFirst();
    }

    private static Elimination inOrder(GrowingFit fit, int[] order) {
        fit.clear();
        double[] costs = new double[order.length];
        for (int point : order) {
            if (fit.add(point)) {
                costs[fit.size() - 1] = fit.cost();
            }
        }
        return new Elimination(fit.points(), Arrays.copyOf(costs, fit.size()));
    }
}
