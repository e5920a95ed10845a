package org.specwright.kernel.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.core.arithmetic.Values;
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

/** Ridge regression with a linear plus a non-linear kernel, which is tuned by leaving out one sample at a time. */
public final class KernelRidge implements LearningMethod<KernelRidge.Settings> {
    public record Settings(
            @Setting(label = "Penalty", help = Penalties.HELP, min = Penalties.LEAST)
            OptionalDouble penalty,

            @Setting(label = "Gamma", help = Kernel.GAMMA_HELP, min = 1e-6, max = 1e3)
            OptionalDouble gamma,

            @Setting(label = "Whitening", help = Kernel.WHITENING_HELP, min = 0, max = 1e8)
            OptionalDouble whitening,

            @Setting(
                    label = "Kernel",
                    choices = {"Gaussian", "Matérn"},
                    help = Shape.HELP,
                    initial = "rbf")
            Shape kernel,

            @Setting(
                    label = "Landmarks",
                    help = KernelProblem.LANDMARKS_HELP,
                    initial = KernelProblem.LANDMARKS,
                    min = 2,
                    max = 20_000)
            int landmarks) {}

    @Override
    public Learner learner(Settings settings) {
        return new KernelLearner(settings, Penalties.tuning(settings.penalty()), new LastProblem());
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        return new Curve(KernelCurve.of(settings.kernel(), stored.state()));
    }

    private record KernelLearner(Settings settings, Tuning tuning, LastProblem last) implements Learner {
        @Override
        public FittedPath fit(LearningSet rows, int count, Context context) {
            return problem(rows, context).path(Penalties.first(count, tuning), Curve::new);
        }

        @Override
        public boolean ignoresShift() {
            return true;
        }

        @Override
        public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
            return Penalties.shortCut(
                    () -> problem(rows, context).penalised(), folds, Penalties.first(count, tuning), context);
        }

        private KernelProblem problem(LearningSet rows, Context context) {
            return last.on(rows, () -> new LastProblem.Settled(tuned(rows, context), Penalties.usual()))
                    .problem();
        }

        /** The kernel is judged by its best penalty, so that choosing another penalty does not change it. */
        private KernelProblem tuned(LearningSet rows, Context context) {
            KernelRows data = KernelRows.of(rows);
            Kernel best = Kernel.best(
                    Kernel.candidates(settings.kernel(), settings.gamma(), settings.whitening()),
                    () -> {
                        KernelRows some = data.forTuning();
                        return kernel -> Penalties.leastError(
                                KernelProblem.exact(some, kernel, context), some.rows(), Penalties.usual(), context);
                    },
                    context);
            return new KernelProblem(data, best, settings.landmarks(), context);
        }
    }

    private record Curve(KernelCurve curve) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            return curve.predict(spectrum);
        }

        @Override
        public Optional<Values> written(Values spectra) {
            return Optional.of(curve.written(spectra));
        }

        @Override
        public State state() {
            return curve.state();
        }

        @Override
        public Map<String, String> settled() {
            return curve.likeness().kernel().asSettings();
        }

        @Override
        public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
            return List.of(Penalties.leverages(curve.problemOn(rows, context), curve.penalty(), context));
        }
    }
}
