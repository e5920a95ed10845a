package org.specwright.pca.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * Principal components for each product. A spectrum's distance to one joins T² and Q, each in units of its mean over the
 * product's spectra, and its affinity is the higher the nearer it is to that product than to any other.
 */
public final class Simca implements Classifier<Simca.Settings> {
    /** Keeps a logarithm finite for a spectrum that is a product's mean. */
    private static final double NEAREST = 1e-12;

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
                    help = "For each product. If empty, the fewest that explain 95 % of its variance.",
                    min = 1)
            OptionalInt components) {}

    /** @param variances of the scores, and last the mean Q */
    private record Own(double[] mean, Matrix loadings, double[] variances) {
        static Own fit(Matrix spectra, Settings settings) {
            PrincipalComponents all = settings.components().isPresent()
                    ? PrincipalComponents.first(spectra, settings.components().getAsInt())
                    : PrincipalComponents.explaining(spectra, PrincipalComponents.USUAL_SHARE);
            if (all.count() == 0) {
                throw new InputException(
                        "The treated calibration spectra of a product are all the same. Measure different samples, or check the steps.");
            }
            // At least one direction is left to the residual, or Q would have no scale.
            int k = Math.min(all.count(), all.explained().length - 1);
            double total = spectra.minusRow(all.mean()).sumOfSquares() / (spectra.rows() - 1);
            double[] variances = Vectors.scaled(Arrays.copyOf(all.explained(), k + 1), total);
            variances[k] = total * Arrays.stream(all.explained()).skip(k).sum();
            return new Own(all.mean(), all.loadings().firstRows(k), variances);
        }

        double distance(double[] spectrum) {
            LatentSpace space = new LatentSpace(mean, loadings, loadings);
            double[] scores = space.scores(spectrum);
            double[] residual = space.residual(spectrum, scores);
            double t2 = IntStream.range(0, scores.length)
                    .mapToDouble(a -> scores[a] * scores[a] / variances[a])
                    .average()
                    .orElse(0);
            return Math.sqrt(t2 + Vectors.dot(residual, residual) / variances[scores.length]);
        }
    }

    private record Rule(List<Own> own) implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            double[] distances = own.stream()
                    .mapToDouble(each -> Math.max(NEAREST, each.distance(spectrum)))
                    .toArray();
            double[] affinities = new double[distances.length];
            Arrays.setAll(
                    affinities,
                    k -> Math.log(IntStream.range(0, distances.length)
                                    .filter(other -> other != k)
                                    .mapToDouble(other -> distances[other])
                                    .min()
                                    .orElseThrow()
                            / distances[k]));
            return new ClassScores(affinities, distances);
        }

        @Override
        public State state() {
            State state = State.EMPTY.with(
                    "means", Matrix.ofRows(own.stream().map(Own::mean).toArray(double[][]::new)));
            for (int k = 0; k < own.size(); k++) {
                state = state.with("loadings" + k, own.get(k).loadings())
                        .with("variances" + k, own.get(k).variances());
            }
            return state;
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        BiFunction<Matrix, int[], Rule> fitting =
                (spectra, products) -> new Rule(IntStream.range(0, data.productCount())
                        .mapToObj(k -> Own.fit(spectra.selectRows(Vectors.indicesOf(k, products)), settings))
                        .toList());
        Rule rule = fitting.apply(data.spectra(), data.products());
        if (rule.own().stream()
                .anyMatch(own -> own.loadings().rows() < settings.components().orElse(0))) {
            notes.add("Some products have too few spectra for "
                    + settings.components().getAsInt() + " components, and get fewer.");
        }
        return new Fit(rule, data.crossValidate(fitting::apply, progress));
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        Matrix means = state.matrix("means");
        return new Rule(IntStream.range(0, means.rows())
                .mapToObj(k -> new Own(means.row(k), state.matrix("loadings" + k), state.vector("variances" + k)))
                .toList());
    }
}
