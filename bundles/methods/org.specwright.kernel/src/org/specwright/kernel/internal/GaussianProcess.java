package org.specwright.kernel.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.learning.Stored;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.kernel.internal.LastProblem.Settled;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A Gaussian process with a constant mean and a linear plus a non-linear kernel. Its settings are those of the greatest
 * restricted likelihood, so it leaves nothing for cross-validation to choose.
 */
public final class GaussianProcess implements LearningMethod<GaussianProcess.Settings> {
    public record Settings(
            @Setting(
                    label = "Noise",
                    help =
                            "The variance of the noise, as a share of that of the curve. Leave it empty to take the most likely one.",
                    min = Penalties.LEAST)
            OptionalDouble noise,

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
        return new ProcessLearner(settings, new LastProblem());
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        return new Posterior(KernelCurve.of(settings.kernel(), stored.state()));
    }

    private record ProcessLearner(Settings settings, LastProblem last) implements Learner {
        @Override
        public FittedPath fit(LearningSet rows, int count, Context context) {
            Settled settled = last.on(rows, () -> settle(rows, context));
            return settled.problem().path(settled.penalties(), Posterior::new);
        }

        @Override
        public boolean ignoresShift() {
            return true;
        }

        @Override
        public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
            return Penalties.areMany(folds)
                    ? Optional.of(last.on(rows, () -> settle(rows, context)))
                            .flatMap(settled -> Penalties.shortCut(
                                    settled.problem()::penalised, folds, settled.penalties(), context))
                    : Optional.empty();
        }

        /**
         * Replicates share one reference value and its error, which the likelihood would take for a lack of noise. So it is
         * that of one scan of each sample, and the noise is then raised as far as the scans repeat each value.
         */
        private Settled settle(LearningSet rows, Context context) {
            KernelRows data = KernelRows.of(rows);
            double scans = (double) rows.count() / rows.groups().size();
            List<Kernel> candidates = Kernel.candidates(settings.kernel(), settings.gamma(), settings.whitening());
            if (candidates.size() == 1 && settings.noise().isPresent()) {
                return new Settled(
                        new KernelProblem(data, candidates.get(0), settings.landmarks(), context),
                        settings.noise().stream().toArray());
            }
            KernelRows single = scans == 1 ? data : KernelRows.of(oneScanEach(rows));
            double[] noises = settings.noise().isPresent()
                    ? new double[] {settings.noise().getAsDouble() / scans}
                    : Penalties.usual();
            Kernel best = Kernel.best(
                    candidates,
                    () -> {
                        KernelRows some = single.forTuning();
                        return kernel -> Arrays.stream(deviances(KernelProblem.exact(some, kernel, context), noises))
                                .min()
                                .orElseThrow();
                    },
                    context);
            KernelProblem problem = new KernelProblem(data, best, settings.landmarks(), context);
            double noise = settings.noise().orElseGet(() -> {
                KernelProblem ofSingles =
                        scans == 1 ? problem : new KernelProblem(single, best, settings.landmarks(), context);
                return Numbers.parse(Numbers.rounded(
                        scans * noises[Vectors.indexOfLeast(deviances(ofSingles.penalised(), noises))], 2));
            });
            return new Settled(problem, new double[] {noise});
        }

        private static double[] deviances(Penalised problem, double[] noises) {
            return Arrays.stream(noises).map(problem.directions()::deviance).toArray();
        }

        /** The first scan of one sample, the second of the next, and so on, since their order may be that of instruments. */
        private static LearningSet oneScanEach(LearningSet rows) {
            if (rows.groups().size() < 2) {
                throw new InputException(Penalties.ONE_SAMPLE);
            }
            int[] kept = IntStream.range(0, rows.groups().size())
                    .map(sample -> {
                        int[] scans = rows.groups().get(sample);
                        return scans[sample % scans.length];
                    })
                    .toArray();
            return rows.without(Vectors.complement(kept, rows.count()));
        }
    }

    private record Posterior(KernelCurve curve) implements Fitted {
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
            Map<String, String> settled =
                    new HashMap<>(curve.likeness().kernel().asSettings());
            settled.put("noise", Numbers.exact(curve.penalty()));
            return settled;
        }

        @Override
        public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
            Directions directions = curve.problemOn(rows, context).directions();
            double noise = directions.noiseVariance(curve.penalty());
            return List.of(new SampleFigure(
                    "Uncertainty",
                    "The standard deviation that the process gives each spectrum when that one is left out. It is high where similar samples are lacking.",
                    Arrays.stream(directions.leverages(curve.penalty(), context.progress()))
                            .map(leverage -> Math.sqrt(noise / (1 - leverage)))
                            .toArray()));
        }
    }
}
