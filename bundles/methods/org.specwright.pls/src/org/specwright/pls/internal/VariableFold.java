package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A fold fitted from XᵀX, for more spectra than points, by the kernel algorithm of Dayal and MacGregor, Journal of
 * Chemometrics 11 (1997) 73. The held-out rows, and the shift of the mean, are subtracted from each product.
 */
final class VariableFold implements AllFolds.Fold {
    private final Matrix x;
    private final int[] heldOut;
    private final int trainingCount;
    private final double leastVariance;
    /** The training mean of spectra that were centred over all rows. */
    private final double[] mean;
    /** Xᵀ times the training residuals. */
    private final double[] covariance;

    /** Room for a held-out row, and for the part of all of them in a product. */
    private final double[] spectrum;

    private final double[] part;
    private final EarlierComponents weights;
    private double[] weight;

    /** @param allCovariance Xᵀy over all rows */
    VariableFold(Matrix x, double[] y, double[] allCovariance, int[] rows, double total) {
        this.x = x;
        heldOut = rows;
        trainingCount = y.length - rows.length;
        leastVariance = AllFolds.LEAST_SHARE * total;
        mean = new double[x.columns()];
        covariance = allCovariance.clone();
        spectrum = new double[x.columns()];
        part = new double[x.columns()];
        for (int row : rows) {
            x.copyRow(row, spectrum);
            Vectors.addScaled(mean, -1.0 / trainingCount, spectrum);
            Vectors.addScaled(covariance, -y[row], spectrum);
        }
        Vectors.addScaled(covariance, -trainingCount * AllFolds.trainingMean(y, rows), mean);
        weights = new EarlierComponents(x.columns());
        weight = nextWeight();
    }

    @Override
    public double[] direction() {
        return weight;
    }

    @Override
    public Optional<double[]> advance(double[] product) {
        double[] outside = subtractHeldOut(product);
        double meanScore = Vectors.dot(mean, weight);
        Vectors.addScaled(product, -trainingCount * meanScore, mean);
        double size = Vectors.dot(weight, product);
        if (!(size > leastVariance * Math.max(1, Vectors.dot(weight, weight)))) {
            return Optional.empty();
        }
        double slope = Vectors.dot(weight, covariance) / size;
        Vectors.addScaled(covariance, -slope, product);
        weights.add(weight, Vectors.scaled(product, 1 / size));
        weight = nextWeight();
        Arrays.setAll(outside, i -> slope * (outside[i] - meanScore));
        return Optional.of(outside);
    }

    /** Takes the held-out rows' part out of XᵀXw, and returns their scores. Each row is fetched from memory once. */
    private double[] subtractHeldOut(double[] product) {
        double[] scores = new double[heldOut.length];
        Arrays.fill(part, 0);
        for (int i = 0; i < heldOut.length; i++) {
            scores[i] = Vectors.dot(x.backingArray(), heldOut[i] * weight.length, weight, 0, weight.length);
            x.copyRow(heldOut[i], spectrum);
            Vectors.addScaled(part, scores[i], spectrum);
        }
        Vectors.addScaled(product, -1, part);
        return scores;
    }

    private double[] nextWeight() {
        double[] next = Vectors.scaled(covariance, 1 / Vectors.norm(covariance));
        weights.removeFrom(next);
        return next;
    }
}
