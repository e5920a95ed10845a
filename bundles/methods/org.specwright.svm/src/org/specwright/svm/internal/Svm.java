package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** An RBF machine for each product against the rest, and a one-class machine for each product. */
public final class Svm implements Classifier<Svm.Settings> {
    static final String GAMMA_HELP = "How quickly the kernel falls with distance. If empty, it is searched for.";
    static final String WHITENING_HELP = "How strongly the variation within a product is damped: 0 is not at all. "
            + "If empty, it is searched for, or 0 if γ is given.";

    /** The products' own models are not searched: they have to turn away what no calibration holds. */
    private static final double OWN_WHITENING = 3;

    private static final double OWN_GAMMA = 2;
    private static final double OWN_NU = 0.1;

    public record Settings(
            @Setting(
                    label = "Threshold",
                    help = "The probability that a product must exceed, from 0 to 1.",
                    initial = "0.7",
                    min = 0,
                    max = 1)
            double threshold,

            @Setting(
                    label = "Cost (C)",
                    help = "The cost of a spectrum on the wrong side. If empty, it is searched for.",
                    min = 1e-6,
                    max = 1e6)
            OptionalDouble c,

            @Setting(label = "Locality (γ)", help = GAMMA_HELP, min = 1e-30)
            OptionalDouble gamma,

            @Setting(label = "Whitening", help = WHITENING_HELP, min = 0, max = GridSearch.STRONGEST_WHITENING)
            OptionalDouble whitening,

            @Setting(
                    label = "Scale spectra",
                    help =
                            "Whether the whitened spectra are scaled to unit length. If γ is given, it is not searched but kept.",
                    initial = "search",
                    choices = {"automatic", "to length 1", "no"})
            Length length,

            @Setting(
                    label = "Strangers",
                    help =
                            "Strict also asks that a spectrum lies near one of its product's calibration spectra. Lenient tolerates more drift of the instrument.",
                    initial = "strict",
                    before = "lenient")
            Strangers strangers) {}

    public enum Strangers {
        STRICT,
        LENIENT
    }

    public enum Length {
        SEARCH,
        UNIT,
        KEEP
    }

    private record Rule(Machines machines, List<Machines> own, Optional<Nearest> nearest, double cost, double whitening)
            implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            double[] toOwn = distances(own, spectrum);
            return new ClassScores(
                    machines.decisionValues(spectrum),
                    nearest.map(check -> check.joined(toOwn, spectrum)).orElse(toOwn));
        }

        @Override
        public State state() {
            State state = machines.addTo(State.EMPTY, "").with("c", cost).with("whitening", whitening);
            for (int k = 0; k < own.size(); k++) {
                state = own.get(k).addTo(state, prefix(k));
            }
            return nearest.isPresent() ? nearest.get().addTo(state) : state;
        }

        @Override
        public Map<String, String> settled() {
            return Map.of(
                    "c",
                    Numbers.exact(cost),
                    "gamma",
                    Numbers.exact(machines.gamma()),
                    "whitening",
                    Numbers.exact(whitening),
                    "length",
                    machines.whitening().unitLength() ? "unit" : "keep");
        }

        @Override
        public Map<String, Double> chosen() {
            return Map.of(
                    "c",
                    cost,
                    "gamma",
                    machines.gamma(),
                    "whitening",
                    whitening,
                    "unit-length",
                    machines.whitening().unitLength() ? 1.0 : 0.0);
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        Solver.requireMemory(data.spectra());
        int count = data.productCount();
        GridSearch search = new GridSearch(data, settings, progress);
        GridSearch.Best best = search.run();
        GridSearch.Point point = best.point();
        progress.report("Fitting the chosen machines", GridSearch.SHARE);
        boolean strict = settings.strangers() == Strangers.STRICT;
        double[][] toOwn = new double[data.products().length][];
        double[][] toNearest = new double[toOwn.length][];
        for (ClassTraining.Fold fold : data.folds()) {
            progress.checkCancelled();
            Matrix spectra = fold.spectra().get();
            Matrix training = spectra.selectRows(fold.training());
            List<Machines> own = ownModels(training, data.productsOf(fold.training()), count);
            Arrays.stream(fold.heldOut()).parallel().forEach(row -> toOwn[row] = distances(own, spectra.row(row)));
            if (strict) {
                Nearest.Library library = Nearest.Library.of(training, data.productsOf(fold.training()));
                Arrays.stream(fold.heldOut())
                        .parallel()
                        .forEach(row -> toNearest[row] = library.distances(spectra.row(row)));
            }
        }
        Optional<Nearest> nearest = strict ? Optional.of(Nearest.of(data, toOwn, toNearest)) : Optional.empty();
        List<ClassScores> crossValidated = IntStream.range(0, toOwn.length)
                .mapToObj(row -> new ClassScores(
                        Arrays.stream(best.decisionValues())
                                .mapToDouble(values -> values[row])
                                .toArray(),
                        nearest.map(check -> check.larger(toOwn[row], toNearest[row]))
                                .orElse(toOwn[row])))
                .toList();
        Whitening whitening = Scatter.local(data.spectra(), data.products(), data.samples(), point.whitening())
                .whitening(point.whitening(), point.unitLength());
        Matrix whitened = whitening.apply(data.spectra());
        double gamma = search.gamma(point, whitened);
        Machines machines = Machines.of(
                whitening,
                gamma,
                whitened,
                Solver.on(whitened, gamma).againstTheRest(data.products(), count, point.cost(), progress));
        return new Fit(
                new Rule(
                        machines,
                        ownModels(data.spectra(), data.products(), count),
                        nearest,
                        point.cost(),
                        point.whitening()),
                crossValidated);
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        Machines machines = Machines.of(state, "");
        return new Rule(
                machines,
                IntStream.range(0, machines.rho().length)
                        .mapToObj(k -> Machines.of(state, prefix(k)))
                        .toList(),
                Nearest.of(state),
                state.number("c"),
                state.number("whitening"));
    }

    private static List<Machines> ownModels(Matrix spectra, int[] products, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> spectra.selectRows(Vectors.indicesOf(k, products)))
                .map(own -> Machines.around(
                        own,
                        Scatter.of(own, OWN_WHITENING).whitening(OWN_WHITENING, false),
                        whitened -> OWN_GAMMA * Rbf.usualGamma(whitened),
                        OWN_NU))
                .toList();
    }

    private static double[] distances(List<Machines> own, double[] spectrum) {
        return own.stream().mapToDouble(machine -> machine.distance(spectrum)).toArray();
    }

    private static String prefix(int product) {
        return "own" + product + ".";
    }
}
