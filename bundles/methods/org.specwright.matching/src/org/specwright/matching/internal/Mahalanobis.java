package org.specwright.matching.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.LibraryClassifier;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/** The distance to each product's mean, by the pooled covariance within products plus a ridge. The hit quality is 2^−(d / limit)². */
public final class Mahalanobis implements LibraryClassifier<Mahalanobis.Settings> {
    private static final int MOST_DIRECTIONS = 200;
    /** So many samples must have been held out for their distances to give a limit. */
    private static final int LEAST_CHECKS = 3;
    /** Without those, a product reaches this share of the way to its nearest neighbour. */
    private static final double REACH = 1.0 / 3;
    /** A distance of so many limits names nothing, whatever the threshold. */
    private static final double FARTHEST = 3;

    public record Settings(
            @Setting(
                    label = "Threshold",
                    help = "The hit quality that a product must exceed. It is 0.5 at the limit of distance.",
                    initial = "0.5",
                    min = 0,
                    max = 1)
            double threshold,

            @Setting(label = "Margin", help = Hits.MARGIN_HELP, initial = "1.25", min = 1)
            double margin,

            @Setting(
                    label = "Whitening",
                    help = "How strongly the variation within products is damped. At 0 the distance is Euclidean.",
                    initial = "4",
                    min = 0,
                    max = 7)
            double whitening,

            @Setting(
                    label = "Share rejected",
                    help = "The share of genuine samples that may lie beyond the limit.",
                    initial = "0.05",
                    min = 1e-6,
                    max = 0.5)
            double rejected) {}

    /** @param removed the part of a difference that is taken away along each direction */
    private record Metric(Matrix means, Matrix directions, double[] removed) {
        static Metric of(Matrix spectra, int[] products, double whitening) {
            Matrix within = ClassTraining.withinProducts(spectra, products);
            Matrix means = ClassTraining.means(spectra, products);
            if (whitening == 0 || within.sumOfSquares() == 0) {
                return new Metric(means, means.firstRows(0), new double[0]);
            }
            double ridge = Math.pow(10, -whitening);
            PrincipalComponents components = PrincipalComponents.above(within, ridge / 10, MOST_DIRECTIONS);
            return new Metric(
                    means,
                    components.loadings(),
                    Arrays.stream(components.explained())
                            .limit(components.count())
                            .map(share -> 1 - Math.sqrt(ridge / (ridge + share)))
                            .toArray());
        }

        double[] distances(double[] spectrum) {
            return IntStream.range(0, means.rows())
                    .mapToDouble(k -> {
                        double[] difference = Vectors.minus(spectrum, means.row(k));
                        double[] scores = directions.times(difference);
                        Arrays.setAll(scores, a -> removed[a] * scores[a]);
                        return Vectors.norm(Vectors.minus(difference, directions.transposedTimes(scores)));
                    })
                    .toArray();
        }
    }

    private record Rule(Metric metric, double[] limits, double margin) implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            return of(metric.distances(spectrum));
        }

        ClassScores of(double[] distances) {
            double[] relative = IntStream.range(0, limits.length)
                    .mapToDouble(k -> distances[k] / limits[k])
                    .toArray();
            return Hits.scores(
                    Arrays.stream(relative).map(d -> Math.pow(2, -d * d)).toArray(),
                    distances,
                    Vectors.scaled(relative, 1 / FARTHEST),
                    margin);
        }

        @Override
        public State state() {
            return State.EMPTY
                    .with("means", metric.means())
                    .with("directions", metric.directions())
                    .with("removed", metric.removed())
                    .with("limits", limits);
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        double[][] heldOut = new double[data.products().length][];
        for (ClassTraining.Fold fold : data.folds()) {
            progress.checkCancelled();
            Matrix spectra = fold.spectra().get();
            Metric without = Metric.of(
                    spectra.selectRows(fold.training()), data.productsOf(fold.training()), settings.whitening());
            Arrays.stream(fold.heldOut()).parallel().forEach(row -> heldOut[row] = without.distances(spectra.row(row)));
        }
        Metric metric = Metric.of(data.spectra(), data.products(), settings.whitening());
        Rule rule = new Rule(metric, limits(data, metric, heldOut, settings, notes), settings.margin());
        return new Fit(rule, Arrays.stream(heldOut).map(rule::of).toList());
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        return new Rule(
                new Metric(state.matrix("means"), state.matrix("directions"), state.vector("removed")),
                state.vector("limits"),
                settings.margin());
    }

    private static double[] limits(
            ClassTraining data, Metric metric, double[][] heldOut, Settings settings, Notes notes) {
        int[] products = data.products();
        int[] checked = IntStream.range(0, data.productCount())
                .mapToObj(k -> Vectors.indicesOf(k, products))
                .filter(rows -> data.samplesAmong(rows) > 1)
                .flatMapToInt(Arrays::stream)
                .toArray();
        double[] limits = new double[data.productCount()];
        if (data.samplesAmong(checked) >= LEAST_CHECKS) {
            Arrays.fill(
                    limits,
                    ClassScores.limit(
                            Arrays.stream(checked)
                                    .mapToDouble(row -> heldOut[row][products[row]])
                                    .toArray(),
                            data.samplesAmong(checked),
                            settings.rejected()));
        } else {
            notes.add(
                    "Too few products have several samples to show how far genuine spectra scatter. So each product reaches a third of the way to its nearest neighbour.");
            Arrays.setAll(
                    limits,
                    k -> REACH
                            * Arrays.stream(metric.distances(metric.means().row(k)))
                                    .sorted()
                                    .toArray()[1]);
        }
        if (Arrays.stream(limits).anyMatch(limit -> !(limit > Double.MIN_NORMAL))) {
            throw new InputException(
                    "Some treated spectra are exactly the same, so no limit of distance can be set. Remove the copies, or check the steps.");
        }
        return limits;
    }
}
