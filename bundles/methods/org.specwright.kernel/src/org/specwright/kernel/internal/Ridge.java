package org.specwright.kernel.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Least squares on centred, unscaled spectra, with a penalty on the squared coefficients. */
public final class Ridge implements LearningMethod<Ridge.Settings> {
    public record Settings(
            @Setting(label = "Penalty", help = Penalties.HELP, min = Penalties.LEAST)
            OptionalDouble penalty) {}

    @Override
    public Learner learner(Settings settings) {
        return new RidgeLearner(Penalties.tuning(settings.penalty()));
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        State state = stored.state();
        return new Line(
                state.vector("mean"), state.vector("coefficients"), state.number("intercept"), state.number("penalty"));
    }

    /** From XXᵀ or from XᵀX, whichever is smaller. */
    private static Penalised problem(LinearPart x, LearningSet rows, Context context) {
        return x.centred().isWide()
                ? Penalised.ofKernel(x.kernel(), rows.reference())
                : Penalised.ofFeatures(x::rows, rows.spectra().axis().size(), rows.reference(), context.progress());
    }

    private record RidgeLearner(Tuning tuning) implements Learner {
        @Override
        public FittedPath fit(LearningSet rows, int count, Context context) {
            LinearPart x = LinearPart.of(rows.spectra().values());
            return new PenaltyPath(
                    problem(x, rows, context),
                    Penalties.first(count, tuning),
                    (solution, penalty) -> new Line(
                            x.centred().mean(),
                            x.centred().isWide()
                                    ? x.coefficients(Vectors.indices(rows.count()), solution.weights())
                                    : Vectors.scaled(solution.weights(), 1 / x.scale()),
                            solution.intercept(),
                            penalty),
                    spectra -> x.centred().isWide()
                            ? x.apply(spectra).timesTransposed(x.rows(Vectors.indices(rows.count())))
                            : x.apply(spectra));
        }

        @Override
        public boolean ignoresShift() {
            return true;
        }

        @Override
        public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
            return Penalties.shortCut(
                    () -> problem(LinearPart.of(rows.spectra().values()), rows, context),
                    folds,
                    Penalties.first(count, tuning),
                    context);
        }
    }

    private record Line(double[] mean, double[] slopes, double intercept, double penalty) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            return intercept + Vectors.dot(slopes, Vectors.minus(spectrum, mean));
        }

        @Override
        public State state() {
            return State.EMPTY
                    .with("mean", mean)
                    .with("coefficients", slopes)
                    .with("intercept", intercept)
                    .with("penalty", penalty);
        }

        @Override
        public Optional<double[]> coefficients() {
            return Optional.of(slopes.clone());
        }

        @Override
        public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
            return List.of(Penalties.leverages(
                    problem(LinearPart.of(rows.spectra().values()), rows, context), penalty, context));
        }
    }
}
