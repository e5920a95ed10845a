package org.specwright.kernel.internal;

import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.spi.State;
import org.specwright.linalg.Vectors;

/** The equation of a {@link KernelProblem}: a linear part, and the weighted likeness to each landmark. */
record KernelCurve(Likeness likeness, double[] weights, double[] slopes, double intercept, double penalty) {
    static KernelCurve of(Shape shape, State state) {
        return new KernelCurve(
                Likeness.of(shape, state),
                state.vector("weights"),
                state.vector("coefficients"),
                state.number("intercept"),
                state.number("penalty"));
    }

    State state() {
        return likeness.state()
                .with("weights", weights)
                .with("coefficients", slopes)
                .with("intercept", intercept)
                .with("penalty", penalty);
    }

    double predict(double[] spectrum) {
        return intercept
                + Vectors.dot(slopes, Vectors.minus(spectrum, likeness.mean()))
                + likeness.weighted(spectrum, weights);
    }

    /** The problem that it solves, set up again from the rows that it was fitted to. */
    Penalised problemOn(LearningSet rows, Context context) {
        return new KernelProblem(KernelRows.of(rows), likeness.kernel(), weights.length, context).penalised();
    }

    Values written(Values spectra) {
        return spectra.minus(likeness.mean()).dot(slopes).plus(intercept).plus(likeness.weighted(spectra, weights));
    }
}
