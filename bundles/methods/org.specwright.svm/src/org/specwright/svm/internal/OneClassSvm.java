package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A one-class RBF machine. There are no bad samples to tune it on, so the search makes its own from the good ones that a
 * fold holds out, in the manner of Tax and Duin, Journal of Machine Learning Research 2 (2001) 155.
 */
public final class OneClassSvm implements Classifier<OneClassSvm.Settings> {
    /** Each in the order of preference, where separations are equal. γ is a multiple of the usual one. */
    private static final double[] WHITENINGS = {3, 2, 4, 0};

    private static final double[] GAMMAS = {2, 0.5, 8};

    /** The length of an added band, as a part of the good spectra's distance from their mean. */
    private static final double BAND_LENGTH = 0.2;

    private static final double BANDS_ON_THE_AXIS = 40;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    public record Settings(
            @Setting(
                    label = "Outside share (ν)",
                    help = "The least share of the good spectra that shape the boundary.",
                    initial = "0.1",
                    min = 0.001,
                    max = 0.9)
            double nu,

            @Setting(label = "Locality (γ)", help = Svm.GAMMA_HELP, min = 1e-30)
            OptionalDouble gamma,

            @Setting(label = "Whitening", help = Svm.WHITENING_HELP, min = 0, max = GridSearch.STRONGEST_WHITENING)
            OptionalDouble whitening) {}

    private record Rule(Machines machine, double whitening) implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            return new ClassScores(machine.decisionValues(spectrum), new double[] {machine.distance(spectrum)});
        }

        @Override
        public State state() {
            return machine.addTo(State.EMPTY, "").with("whitening", whitening);
        }

        @Override
        public Map<String, Double> chosen() {
            return Map.of("gamma", machine.gamma(), "whitening", whitening);
        }
    }

    private record Point(double whitening, double gamma) {
        Rule fit(Matrix spectra, Scatter scatter, Settings settings) {
            return new Rule(
                    Machines.around(
                            spectra,
                            scatter.whitening(whitening, false),
                            whitened -> settings.gamma().orElseGet(() -> gamma * Rbf.usualGamma(whitened)),
                            settings.nu()),
                    whitening);
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.empty();
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        Solver.requireMemory(data.spectra());
        Point best = search(data, settings, progress);
        Function<Matrix, ClassRule> fitting =
                spectra -> best.fit(spectra, Scatter.of(spectra, best.whitening()), settings);
        return new Fit(
                fitting.apply(data.spectra()),
                data.crossValidate((spectra, products) -> fitting.apply(spectra), progress));
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        return new Rule(Machines.of(state, ""), state.number("whitening"));
    }

    private static Point search(ClassTraining data, Settings settings, Progress progress) {
        List<Point> grid = Arrays.stream(WHITENINGS)
                .boxed()
                .flatMap(whitening -> Arrays.stream(GAMMAS)
                        .mapToObj(gamma -> new Point(
                                settings.whitening().orElse(settings.gamma().isPresent() ? 0 : whitening),
                                settings.gamma().orElse(gamma))))
                .distinct()
                .toList();
        int n = data.products().length;
        double[][] good = new double[grid.size()][n];
        double[][] bad = new double[grid.size()][2 * n];
        for (int f = 0; f < data.folds().size() && grid.size() > 1; f++) {
            progress.report("Searching the grid", (double) f / data.folds().size());
            ClassTraining.Fold fold = data.folds().get(f);
            Matrix all = fold.spectra().get();
            Matrix training = all.selectRows(fold.training());
            Scatter scatter = Scatter.of(training, GridSearch.STRONGEST_WHITENING);
            double spread = Math.sqrt(training.minusRow(scatter.centre()).sumOfSquares() / training.rows());
            for (int g = 0; g < grid.size(); g++) {
                progress.checkCancelled();
                Machines machine = grid.get(g).fit(training, scatter, settings).machine();
                for (int row : fold.heldOut()) {
                    good[g][row] = machine.distance(all.row(row));
                    bad[g][row] = machine.distance(withBand(all.row(row), row, BAND_LENGTH * spread));
                    bad[g][n + row] = machine.distance(twiceAsFar(all.row(row), scatter.centre()));
                }
            }
        }
        double[] separations = IntStream.range(0, grid.size())
                .mapToDouble(g -> separation(good[g], bad[g]))
                .toArray();
        return grid.get(
                IntStream.range(0, grid.size()).reduce(0, (best, g) -> separations[g] > separations[best] ? g : best));
    }

    /** As if contaminated. The bands of successive rows spread evenly over the axis. */
    private static double[] withBand(double[] spectrum, int row, double length) {
        double middle = row * GOLDEN_RATIO % 1 * (spectrum.length - 1);
        double width = Math.max(1, spectrum.length / BANDS_ON_THE_AXIS);
        double[] band = IntStream.range(0, spectrum.length)
                .mapToDouble(j -> Math.exp(-Math.pow((j - middle) / width, 2) / 2))
                .toArray();
        Vectors.addScaled(spectrum, length / Vectors.norm(band), band);
        return spectrum;
    }

    /** As if off its specification. */
    private static double[] twiceAsFar(double[] spectrum, double[] centre) {
        return Vectors.minus(Vectors.scaled(spectrum, 2), centre);
    }

    /** The number of pairs in which the bad spectrum is the farther: the area under the ROC curve, unscaled. */
    private static double separation(double[] good, double[] bad) {
        return Arrays.stream(bad)
                .map(far -> Arrays.stream(good).filter(near -> near < far).count())
                .sum();
    }
}
