package org.specwright.kernel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.specwright.core.learning.Context;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * The non-linear likeness of spectra, measured in their principal components.
 *
 * @param gamma γ, for distances whose mean square over the calibration rows is 1
 * @param whitening w: a component with a share v of the variance is scaled by (1 + wv)^−½, so that small ones count too
 */
record Kernel(Shape shape, double gamma, double whitening) {
    static final String GAMMA_HELP =
            "A larger one lets the curve bend over shorter distances. Leave it empty to have it tuned.";
    static final String WHITENING_HELP =
            "With 0, spectra are compared as they are. With 10000, faint features count nearly as much as strong ones. Leave it empty to have it tuned.";

    private static final double[] GAMMAS = {0.03, 0.3, 1.5};
    private static final double[] WHITENINGS = {0, 100, 10_000};

    /** Those that the settings leave open, the smoothest first. */
    static List<Kernel> candidates(Shape shape, OptionalDouble gamma, OptionalDouble whitening) {
        return Arrays.stream(gamma.isPresent() ? gamma.stream().toArray() : GAMMAS)
                .boxed()
                .flatMap(each -> Arrays.stream(
                                whitening.isPresent() ? whitening.stream().toArray() : WHITENINGS)
                        .mapToObj(w -> new Kernel(shape, each, w)))
                .toList();
    }

    /** The first of those that cost least. A single one is not tried. */
    static Kernel best(List<Kernel> candidates, Supplier<ToDoubleFunction<Kernel>> costing, Context context) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        ToDoubleFunction<Kernel> cost = costing.get();
        AtomicInteger done = new AtomicInteger();
        double[] costs = candidates.parallelStream()
                .mapToDouble(kernel -> {
                    context.progress().checkCancelled();
                    double own = cost.applyAsDouble(kernel);
                    context.progress().report("Tuning the kernel", (double) done.incrementAndGet() / candidates.size());
                    return own;
                })
                .toArray();
        return candidates.get(Vectors.indexOfLeast(costs));
    }

    static Kernel of(Shape shape, State state) {
        return new Kernel(shape, state.number("gamma"), state.number("whitening"));
    }

    State addTo(State state) {
        return state.with("gamma", gamma).with("whitening", whitening);
    }

    Map<String, String> asSettings() {
        return Map.of("gamma", Numbers.exact(gamma), "whitening", Numbers.exact(whitening));
    }

    /** What each score is multiplied by, so that the squared distance of two spectra is γd². */
    double[] factors(PrincipalComponents components) {
        Matrix scores = components.scores();
        double[] squares = scores.map(score -> score * score).columnMeans();
        double[] factors = new double[squares.length];
        double meanSquaredDistance = 0;
        for (int a = 0; a < factors.length; a++) {
            factors[a] = 1 / Math.sqrt(1 + whitening * components.explained()[a]);
            meanSquaredDistance += 2 * squares[a] * factors[a] * factors[a];
        }
        return Vectors.scaled(factors, Math.sqrt(gamma / meanSquaredDistance));
    }
}
