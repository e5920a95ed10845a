package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.specwright.core.Memory;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.LinearRegression;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;
import org.specwright.linalg.logistic.Sigmoid;

/** PLS-1 of each product against the rest, on a property that is 1 for the product and 0 otherwise. */
public final class PlsDa implements Classifier<PlsDa.Settings> {
    /** A loss this near to the least is no reason for more components. */
    private static final double AS_GOOD = 1.05;

    public record Settings(
            @Setting(
                    label = "Threshold",
                    help = "The probability that a product must exceed, from 0 to 1.",
                    initial = "0.7",
                    min = 0,
                    max = 1)
            double threshold,

            @Setting(
                    label = "Components",
                    help = "Leave it empty to take the number that cross-validation suggests.",
                    min = 1)
            OptionalInt components,

            @Setting(label = "Compare up to", help = "The most components that are tried.", initial = "20", min = 1)
            int max) {}

    private record Rule(List<ProductModel> own) implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            return new ClassScores(
                    own.stream()
                            .mapToDouble(each -> each.equation().predict(spectrum))
                            .toArray(),
                    own.stream().mapToDouble(each -> each.distance(spectrum)).toArray());
        }

        @Override
        public State state() {
            Map<String, Matrix> arrays = new HashMap<>();
            for (int k = 0; k < own.size(); k++) {
                ProductModel each = own.get(k);
                String prefix = k + ".";
                each.equation()
                        .state()
                        .with("centre", each.centre())
                        .with("deviations", each.deviations())
                        .with("units", each.units())
                        .arrays()
                        .forEach((name, array) -> arrays.put(prefix + name, array));
            }
            return new State(arrays).with("products", own.size());
        }

        @Override
        public Map<String, Double> chosen() {
            return Map.of(
                    "components",
                    own.stream()
                            .mapToDouble(each -> each.deviations().length)
                            .max()
                            .orElseThrow());
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        int components = settings.components().orElseGet(() -> suggest(data, settings.max(), progress));
        BiFunction<Matrix, int[], Rule> fitting = (spectra, products) -> Centred.sharing(
                spectra,
                () -> new Rule(IntStream.range(0, data.productCount())
                        .mapToObj(k -> ProductModel.fit(spectra, products, k, components))
                        .toList()));
        Rule rule = fitting.apply(data.spectra(), data.products());
        if (rule.own().stream().anyMatch(own -> own.deviations().length < components)) {
            notes.add("The data support fewer than " + components + " components, so the model is capped.");
        }
        return new Fit(rule, data.crossValidate(fitting::apply, progress));
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        return new Rule(IntStream.range(0, (int) state.number("products"))
                .mapToObj(k -> {
                    Map<String, Matrix> arrays = new HashMap<>();
                    state.arrays().forEach((name, array) -> arrays.put(name.replaceFirst("^" + k + "\\.", ""), array));
                    State own = new State(arrays);
                    return new ProductModel(
                            LinearRegression.of(own),
                            own.vector("centre"),
                            own.vector("deviations"),
                            own.vector("units"));
                })
                .toList());
    }

    /** The fewest components whose cross-validated predictions give about the best probabilities. */
    private static int suggest(ClassTraining data, int max, Progress progress) {
        int most = Math.min(max, data.products().length / 2);
        double[][][] predicted = new double[most][data.productCount()][data.products().length];
        Runnable done =
                progress.counting("Choosing the components", (long) data.folds().size() * data.productCount());
        for (ClassTraining.Fold fold : data.folds()) {
            Matrix all = fold.spectra().get();
            Matrix training = all.selectRows(fold.training());
            Memory.fitEach(data.productCount(), training, k -> {
                progress.checkCancelled();
                Candidates candidates = ProductModel.candidates(training, data.productsOf(fold.training()), k, most);
                for (int row : fold.heldOut()) {
                    double[] each = candidates.predictAll(all.row(row));
                    IntStream.range(0, most).forEach(a -> predicted[a][k][row] = each[Math.min(a, each.length - 1)]);
                }
                done.run();
            });
        }
        double[] losses = Arrays.stream(predicted)
                .mapToDouble(scores -> Sigmoid.lossOfClasses(scores, data.products()))
                .toArray();
        double least = Arrays.stream(losses).min().orElseThrow();
        return 1
                + IntStream.range(0, most)
                        .filter(a -> losses[a] <= AS_GOOD * least)
                        .findFirst()
                        .orElseThrow();
    }
}
