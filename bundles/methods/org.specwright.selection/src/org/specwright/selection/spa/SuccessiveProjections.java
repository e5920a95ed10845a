package org.specwright.selection.spa;

import org.apache.commons.math3.distribution.FDistribution;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.spi.ChosenPoints;

/**
 * The successive projections algorithm of Araújo et al., Chemometrics and Intelligent Laboratory Systems 57 (2001) 65,
 * with the elimination of Galvão et al., ibid. 92 (2008) 83.
 *
 * @param most the length of the chains
 * @param alpha the significance level of the F-test in phase 3
 */
public record SuccessiveProjections(LinearProblem problem, int most, double alpha) {
    public static final double USUAL_ALPHA = 0.25;

    /** Some points in order, and their cost. */
    public record Subset(int[] points, double cost) {
        /** The first of two equals. */
        Subset orBetter(Subset other) {
            return other.cost < cost ? other : this;
        }
    }

    public SuccessiveProjections {
        most = Math.min(most, problem.mostVariables());
    }

    /** All three phases, on all points. */
    public ChosenPoints select(Progress progress) {
        return eliminate(bestChain(problem.varying(), progress));
    }

    /** Phases 1 and 2: of the chains from every candidate, the leading part that costs least. */
    public Subset bestChain(int[] candidates, Progress progress) {
        return new ChainSearch(problem, candidates, most).run(progress);
    }

    /** Phase 3: ranks by |b|·s, and keeps the fewest whose cost is not significantly above the least. */
    public ChosenPoints eliminate(Subset chain) {
        if (chain.points().length == 0) {
            throw new InputException(
                    "No variable gives an equation that can be checked, since each varies in a single sample. Add samples.");
        }
        Elimination ranked = Elimination.byRelevance(problem, chain.points());
        return ranked.fewestWithin(tolerance() * ranked.leastCost()).orElseThrow();
    }

    /** The factor by which a cost may exceed the least before the F-test tells them apart. */
    public double tolerance() {
        int freedom = problem.errorCount();
        return Math.sqrt(Math.max(1, new FDistribution(freedom, freedom).inverseCumulativeProbability(1 - alpha)));
    }
}
