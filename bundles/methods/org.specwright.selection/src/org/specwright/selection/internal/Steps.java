package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.specwright.core.Progress;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.selection.spa.GrowingFit;
import org.specwright.selection.spa.LinearProblem;

/** An MLR equation that gains and loses one variable at a time, by partial F-tests in which replicates count once. */
final class Steps {
    static final String ENTER_HELP = "A variable enters if its partial F-test is significant at this level.";
    static final String LEAVE_HELP = "A variable leaves unless its partial F-test is significant at this level.";

    /** Below this share of the property's sum of squares, the residuals are rounding error. */
    private static final double EXACT = 1e-24;

    private final LinearProblem problem;
    private final int[] candidates;
    private final GrowingFit fit;
    private final double leastSquares;
    private final Progress progress;
    /** The cost when the equation last had 1, 2, 3, ... variables. */
    private final double[] costs;

    /** @param capacity the most variables that the equation will hold */
    Steps(LinearProblem problem, int capacity, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        candidates = problem.varying();
        fit = new GrowingFit(problem, capacity);
        leastSquares = EXACT * fit.residualSquares();
        costs = new double[capacity];
        Arrays.fill(costs, Double.NaN);
    }

    int size() {
        return fit.size();
    }

    void start(int[] points) {
        fit.reset(points);
        record();
    }

    /** Adds the point that explains most, if that is significant or the equation is empty. Says whether it did. */
    boolean enter(double alpha) {
        progress.checkCancelled();
        if (size() == costs.length) {
            return false;
        }
        int best = candidates[0];
        double most = 0;
        for (int point : candidates) {
            double gain = fit.gainWith(point);
            if (gain > most) {
                most = gain;
                best = point;
            }
        }
        boolean enters =
                (size() == 0 || isSignificant(most, fit.residualSquares() - most, size() + 1, alpha)) && fit.add(best);
        record();
        return enters;
    }

    /** Drops the point that explains least, while that is not significant or more than {@code most} are left. */
    void leaveAll(double alpha, int most) {
        boolean left = true;
        while (left) {
            left = leave(alpha, most);
        }
    }

    private boolean leave(double alpha, int most) {
        progress.checkCancelled();
        GrowingFit.Loss weakest = fit.weakest();
        if (size() == 1 || size() <= most && isSignificant(weakest.squares(), fit.residualSquares(), size(), alpha)) {
            return false;
        }
        fit.remove(weakest.point());
        record();
        return true;
    }

    ChosenPoints result() {
        return new ChosenPoints(
                fit.points(), Subsets.finite(fit.cost()), List.of(new CostCurve("variables", costs, size())));
    }

    private void record() {
        costs[size() - 1] = fit.cost();
    }

    private boolean isSignificant(double explained, double residual, int variables, double alpha) {
        int freedom = problem.samples() - variables - 1;
        double f = explained * freedom / Math.max(residual, leastSquares);
        return explained > leastSquares && new FDistribution(1, freedom).cumulativeProbability(f) > 1 - alpha;
    }
}
