package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.linalg.components.ProjectionChains;
import org.specwright.selection.spa.SuccessiveProjections.Subset;

/**
 * Phases 1 and 2 of SPA. No row is predicted better for being left out, so a whole chain's residual sum of squares
 * bounds the PRESS of all its leading parts from below. A chain that cannot win is never fitted.
 */
final class ChainSearch {
    /** Starts are shared out to threads in blocks of this many. */
    private static final int BLOCK = 32;

    /** The bound comes from products, which lose digits, so it is lowered by these shares of itself and of the total. */
    private static final double MARGIN = 0.01;

    private static final double TOTAL_MARGIN = 1e-7;
    private static final Subset NONE = new Subset(new int[0], Double.POSITIVE_INFINITY);

    private final LinearProblem problem;
    private final int[] candidates;
    private final int most;
    private final ProjectionChains chains;
    /** Xᵀy and yᵀy. */
    private final double[] covariances;

    private final double total;
    /** The least cost on any thread. It only saves work, so the result does not depend on their order. */
    private final DoubleAccumulator least = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);

    ChainSearch(LinearProblem problem, int[] candidates, int most) {
        this.problem = problem;
        this.candidates = candidates;
        this.most = most;
        chains = new ProjectionChains(problem.vectors(candidates));
        covariances = Arrays.stream(candidates)
                .mapToDouble(point -> problem.product(problem.column(point), problem.reference()))
                .toArray();
        total = problem.product(problem.reference(), problem.reference());
    }

    Subset run(Progress progress) {
        int blocks = (candidates.length + BLOCK - 1) / BLOCK;
        Runnable done = progress.counting("Selecting variables", blocks);
        return IntStream.range(0, blocks)
                .parallel()
                .mapToObj(block -> {
                    Subset best = bestInBlock(block, blocks, progress);
                    done.run();
                    return best;
                })
                .reduce(NONE, Subset::orBetter);
    }

    /** A block's starts are spread over the axis, so that a good bound is found early. */
    private Subset bestInBlock(int block, int blocks, Progress progress) {
        ProjectionChains.Walker walker = chains.walker(most);
        GrowingFit fit = new GrowingFit(problem, most);
        Subset best = NONE;
        for (int start = block; start < candidates.length; start += blocks) {
            progress.checkCancelled();
            int[] chain = walker.from(start);
            if (lowestCost(walker) <= least.get()) {
                fit.clear();
                for (int link : chain) {
                    double cost = fit.add(candidates[link]) ? fit.cost() : Double.POSITIVE_INFINITY;
                    if (cost < best.cost()) {
                        best = new Subset(fit.points(), cost);
                        least.accumulate(cost);
                    }
                }
            }
        }
        return best;
    }

    /** Errors on other rows than the calibration's have no such bound. */
    private double lowestCost(ProjectionChains.Walker walker) {
        double squares = (1 - MARGIN) * (total - walker.explained(covariances)) - TOTAL_MARGIN * total;
        return problem.checkSizes().length == 0 && squares > 0 ? Math.sqrt(squares / problem.rows()) : 0;
    }
}
