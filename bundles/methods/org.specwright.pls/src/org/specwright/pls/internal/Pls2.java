package org.specwright.pls.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.RegressionEquation;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.PropertyNames;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.ComponentCandidates;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.LinearRegression;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * SIMPLS on several properties, which share their components. Each of them gets an equation of its own, and may stop at
 * its own number of components.
 */
public final class Pls2 implements LearningMethod<Pls2.Settings> {
    /** Below this share of its first size, the covariance is rounding error: the fit is complete. */
    private static final double NO_COVARIANCE = 1e-13;

    public record Settings(
            @Setting(
                    label = "Together with",
                    help = "The other properties, joined by +. A name with a + in it goes in square brackets.",
                    properties = true)
            String with,

            @Setting(
                    label = "Components",
                    help = "Leave it empty to take the number that cross-validation suggests.",
                    min = 1)
            OptionalInt components,

            @Setting(
                    label = "Compare up to",
                    help = "The most components whose error is computed.",
                    initial = "15",
                    min = 1)
            int max,

            @Setting(
                    label = "Scale the properties",
                    help =
                            "Gives each the same weight, whatever its unit. Otherwise the one with the widest spread decides the components.",
                    initial = "false")
            boolean scale) {}

    @Override
    public Learner learner(Settings settings) {
        return new Learner() {
            @Override
            public Tuning tuning() {
                return Tuning.ofComponents(settings.max(), settings.components());
            }

            @Override
            public FittedPath fit(LearningSet rows, int count, Context context) {
                Candidates candidates = simpls(rows, count, settings);
                return FittedPath.of(candidates.count(), index -> new RegressionEquation(candidates.get(index + 1)));
            }

            @Override
            public boolean ignoresShift() {
                return true;
            }
        };
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        return new RegressionEquation(LinearRegression.of(stored.state()));
    }

    private static Candidates simpls(LearningSet rows, int most, Settings settings) {
        Centred centred = Centred.of(rows.spectra().values());
        Matrix x = centred.values();
        double[] own = Vectors.centred(rows.reference());
        double[][] covariances = Stream.concat(
                        Stream.of(rows.reference()),
                        PropertyNames.parse(settings.with()).stream().map(rows::reference))
                .map(values -> x.transposedTimes(deviations(values, settings.scale())))
                .toArray(double[][]::new);
        double leastScore = Pls.NO_SCORE * Math.sqrt(centred.uncentredSumOfSquares());
        double leastCovariance =
                NO_COVARIANCE * Vectors.norm(Matrix.ofRows(covariances).backingArray());
        List<double[]> weights = new ArrayList<>();
        List<double[]> loadings = new ArrayList<>();
        List<double[]> basis = new ArrayList<>();
        double[] slopes = new double[most];
        while (weights.size() < most) {
            double[] direction = leadingDirection(Matrix.ofRows(covariances));
            if (!(Vectors.norm(direction) > leastCovariance)) {
                break;
            }
            double[] weight = unitApartFrom(direction, basis);
            double[] score = x.times(weight);
            if (!(Vectors.norm(score) > leastScore)) {
                break;
            }
            double size = Vectors.dot(score, score);
            double[] loading = Vectors.scaled(x.transposedTimes(score), 1 / size);
            slopes[weights.size()] = Vectors.dot(own, score) / size;
            weights.add(weight);
            loadings.add(loading);
            double[] taken = unitApartFrom(loading, basis);
            basis.add(taken);
            Arrays.stream(covariances).forEach(left -> Vectors.addScaled(left, -Vectors.dot(left, taken), taken));
        }
        if (weights.isEmpty()) {
            throw new InputException(
                    "Nothing in the treated spectra varies with the properties, so PLS finds no component.");
        }
        return new ComponentCandidates(
                new LatentSpace(
                        centred.mean(),
                        Matrix.ofRows(weights.toArray(double[][]::new)),
                        Matrix.ofRows(loadings.toArray(double[][]::new))),
                Arrays.copyOf(slopes, weights.size()),
                Vectors.mean(rows.reference()));
    }

    /** The combination of the rows that is longest, with its largest part positive. */
    private static double[] leadingDirection(Matrix covariances) {
        double[] mixture = SymmetricEigen.of(covariances.timesTransposed(covariances))
                .vectors()
                .row(0);
        double largest = Arrays.stream(mixture).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        return covariances.transposedTimes(Vectors.scaled(mixture, Math.signum(largest)));
    }

    /** Projects twice, for accuracy. */
    private static double[] unitApartFrom(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(earlier -> Vectors.addScaled(rest, -Vectors.dot(rest, earlier), earlier));
        }
        return Vectors.scaled(rest, 1 / Vectors.norm(rest));
    }

    /** A missing value adds nothing to the covariance, and the others are weighted up to make good for it. */
    private static double[] deviations(double[] values, boolean scale) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (known.length < 2 || Vectors.deviation(known) == 0) {
            return new double[values.length];
        }
        double mean = Vectors.mean(known);
        double factor = (values.length - 1.0) / (known.length - 1) / (scale ? Vectors.deviation(known) : 1);
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? factor * (value - mean) : 0)
                .toArray();
    }
}
