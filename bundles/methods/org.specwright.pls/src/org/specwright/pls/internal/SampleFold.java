package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.linalg.Vectors;

/**
 * A fold fitted from XXᵀ, for no more spectra than points, or inside a {@link ScaledFold}. The score of every row, held out or not, is XXᵀ times the
 * training residuals, centred on the training rows and made orthogonal to the earlier scores over those rows.
 *
 * <p>A score or a residual has a value for each row, zero at the held-out ones, whose values follow at the end.
 */
final class SampleFold implements AllFolds.Fold {
    private final int rows;
    private final int[] heldOut;
    private final double leastVariance;
    private final double leastCovariance;
    private final double[] residual;
    private final EarlierComponents scores;

    /**
     * @param leastVariance the least sum of squares of an accurate component
     * @param leastCovariance the least accurate |Xᵀr|², for residuals r of length 1
     */
    SampleFold(double[] y, int[] heldOut, double leastVariance, double leastCovariance) {
        rows = y.length;
        this.heldOut = heldOut;
        this.leastVariance = leastVariance;
        this.leastCovariance = leastCovariance;
        residual = centred(y);
        scores = new EarlierComponents(rows);
    }

    @Override
    public double[] direction() {
        return Arrays.copyOf(residual, rows);
    }

    @Override
    public Optional<double[]> advance(double[] product) {
        double squaredCovariance = dot(residual, product);
        double[] score = centred(product);
        scores.removeFrom(score);
        double size = dot(score, score);
        if (!(squaredCovariance > leastCovariance * dot(residual, residual)
                && size > leastVariance * squaredCovariance)) {
            return Optional.empty();
        }
        double[] unit = Vectors.scaled(score, 1 / Math.sqrt(size));
        scores.add(unit, unit);
        double slope = dot(residual, unit);
        Vectors.addScaled(residual, -slope, unit);
        // As the residuals shrink, what rounding left of their mean would come to dominate them.
        centre(residual);
        return Optional.of(Vectors.scaled(Arrays.copyOfRange(unit, rows, unit.length), slope));
    }

    /** Over the training rows, if one of the two is zero at the others. */
    private double dot(double[] a, double[] b) {
        return Vectors.dot(a, 0, b, 0, rows);
    }

    private double[] centred(double[] ofEachRow) {
        double[] values = Arrays.copyOf(ofEachRow, rows + heldOut.length);
        for (int i = 0; i < heldOut.length; i++) {
            values[rows + i] = ofEachRow[heldOut[i]];
            values[heldOut[i]] = 0;
        }
        centre(values);
        return values;
    }

    private void centre(double[] values) {
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += values[row];
        }
        double mean = sum / (rows - heldOut.length);
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
        for (int row : heldOut) {
            values[row] = 0;
        }
    }
}
