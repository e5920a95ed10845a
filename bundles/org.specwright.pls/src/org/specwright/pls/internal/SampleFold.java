package org.specwright.pls.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.linalg.Vectors;

/**
 * A fold fitted from XXᵀ, for no more spectra than points. The score of every row, held out or not, is XXᵀ times the
 * training residuals, centred on the training rows and made orthogonal to the earlier scores over those rows.
 */
final class SampleFold implements AllFolds.Fold {
    /** A score over the training rows, zero at the others, and its values at the held-out rows. */
    private record Score(double[] training, double[] heldOut) {}

    private final int[] heldOut;
    private final double leastVariance;
    private final double[] residual;
    private final List<Score> scores = new ArrayList<>();

    SampleFold(double[] y, int[] heldOut, double total) {
        this.heldOut = heldOut;
        leastVariance = AllFolds.LEAST_SHARE * total;
        residual = y.clone();
        centre(residual);
    }

    @Override
    public double[] direction() {
        return residual;
    }

    @Override
    public Optional<double[]> advance(double[] product) {
        double squaredCovariance = Vectors.dot(residual, product);
        Score score = new Score(product, centre(product));
        orthogonalise(score, Math.max(0, scores.size() - 1));
        if (orthogonalise(score, 0) > AllFolds.NOTABLE_OVERLAP * Vectors.norm(product)) {
            orthogonalise(score, 0);
        }
        double size = Vectors.dot(product, product);
        if (!(squaredCovariance > leastVariance * Vectors.dot(residual, residual)
                && size > leastVariance * squaredCovariance)) {
            return Optional.empty();
        }
        double length = Math.sqrt(size);
        Score unit =
                new Score(Vectors.scaled(score.training(), 1 / length), Vectors.scaled(score.heldOut(), 1 / length));
        scores.add(unit);
        double slope = Vectors.dot(residual, unit.training());
        Vectors.addScaled(residual, -slope, unit.training());
        // As the residuals shrink, what rounding left of their mean would come to dominate them.
        centre(residual);
        return Optional.of(Vectors.scaled(unit.heldOut(), slope));
    }

    /** Returns the largest overlap with the scores from {@code first} on. */
    private double orthogonalise(Score score, int first) {
        double largest = 0;
        for (int a = first; a < scores.size(); a++) {
            Score earlier = scores.get(a);
            double overlap = Vectors.dot(earlier.training(), score.training());
            Vectors.addScaled(score.training(), -overlap, earlier.training());
            Vectors.addScaled(score.heldOut(), -overlap, earlier.heldOut());
            largest = Math.max(largest, Math.abs(overlap));
        }
        return largest;
    }

    /** Subtracts the training mean, and moves the held-out rows' values out, leaving zeros. */
    private double[] centre(double[] values) {
        double[] outside = Vectors.select(values, heldOut);
        clearHeldOut(values);
        double mean = Vectors.mean(values) * values.length / (values.length - heldOut.length);
        for (int row = 0; row < values.length; row++) {
            values[row] -= mean;
        }
        clearHeldOut(values);
        Arrays.setAll(outside, i -> outside[i] - mean);
        return outside;
    }

    private void clearHeldOut(double[] values) {
        for (int row : heldOut) {
            values[row] = 0;
        }
    }
}
