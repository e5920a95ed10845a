package org.specwright.kernel.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * ε-insensitive regression with an RBF kernel, on the standardised property. Its kernel and its margin come from kernel
 * ridge regression, whose held-out errors cost far less than its own.
 */
public final class SupportVectorRegression implements LearningMethod<SupportVectorRegression.Settings> {
    private static final double[] COSTS = {0.3, 1, 3, 10, 30, 100, 300, 1000};

    /** About what those costs amount to. */
    private static final double[] LIKE_PENALTIES = {1, 0.1, 0.01, 1e-3, 1e-4};

    /** Of the error to expect. For normal errors the best margin is about 0.6 of their deviation. */
    private static final double MARGIN = 0.5;

    public record Settings(
            @Setting(
                    label = "Cost",
                    help =
                            "The most weight that one sample can have. A larger one fits more closely, and takes longer. Leave it empty to take the one with the least error.",
                    min = 1e-3,
                    max = 1e4)
            OptionalDouble cost,

            @Setting(
                    label = "Margin",
                    help =
                            "Errors below this share of the property's standard deviation are ignored. Leave it empty to have it tuned.",
                    min = 0,
                    max = 1)
            OptionalDouble epsilon,

            @Setting(label = "Gamma", help = Kernel.GAMMA_HELP, min = 1e-6, max = 1e3)
            OptionalDouble gamma,

            @Setting(label = "Whitening", help = Kernel.WHITENING_HELP, min = 0, max = 1e8)
            OptionalDouble whitening) {}

    @Override
    public Learner learner(Settings settings) {
        return Learner.tuning(Tuning.of("cost", settings.cost(), COSTS).byLeastError(), (rows, context) -> {
            KernelRows data = KernelRows.of(rows);
            double mean = Vectors.mean(rows.reference());
            double spread = Math.max(Vectors.deviation(rows.reference()), Double.MIN_NORMAL);
            Kernel kernel = Kernel.best(
                    Kernel.candidates(Shape.RBF, settings.gamma(), settings.whitening()),
                    () -> errors(data, context),
                    context);
            double epsilon = settings.epsilon()
                    .orElseGet(() -> Numbers.parse(Numbers.rounded(
                            Math.min(1, MARGIN * errors(data, context).applyAsDouble(kernel) / spread), 2)));
            Likeness likeness = Likeness.of(kernel, data.components(), data.all());
            Machines machines = new Machines(
                    likeness.scaled(likeness.centres()),
                    Arrays.stream(rows.reference())
                            .map(y -> (y - mean) / spread)
                            .toArray());
            return cost -> {
                Penalised.Solution solution = machines.solve(cost, epsilon, context.progress());
                return new Machine(
                        likeness,
                        Vectors.scaled(solution.weights(), spread),
                        mean + spread * solution.intercept(),
                        epsilon);
            };
        });
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        State state = stored.state();
        return new Machine(
                Likeness.of(Shape.RBF, state),
                state.vector("weights"),
                state.number("intercept"),
                state.number("epsilon"));
    }

    private static ToDoubleFunction<Kernel> errors(KernelRows data, Context context) {
        KernelRows some = data.forTuning();
        return kernel -> {
            Matrix values = Likeness.of(kernel, some.components(), some.all())
                    .of(some.components().scores());
            return Math.sqrt(Penalties.leastError(
                    Penalised.ofKernel(values, some.rows().reference()), some.rows(), LIKE_PENALTIES, context));
        };
    }

    private record Machine(Likeness likeness, double[] weights, double intercept, double epsilon) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            return intercept + likeness.weighted(spectrum, weights);
        }

        @Override
        public Optional<Values> written(Values spectra) {
            return Optional.of(likeness.weighted(spectra, weights).plus(intercept));
        }

        @Override
        public State state() {
            return likeness.state()
                    .with("weights", weights)
                    .with("intercept", intercept)
                    .with("epsilon", epsilon);
        }

        @Override
        public Map<String, String> settled() {
            Map<String, String> settled = new HashMap<>(likeness.kernel().asSettings());
            settled.put("epsilon", Numbers.exact(epsilon));
            return settled;
        }

        @Override
        public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
            return List.of(new SampleFigure(
                    "Weight",
                    "Samples at zero lie within the margin, and the others are support vectors. Those at the top and bottom pull as hard as the cost allows.",
                    weights.clone()));
        }
    }
}
