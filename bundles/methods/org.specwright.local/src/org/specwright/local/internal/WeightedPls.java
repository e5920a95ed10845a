package org.specwright.local.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * PLS-1 in which each row counts by its weight.
 *
 * @param directions for each component, what turns a centred row into its score, whose weighted variance is 1
 * @param slopes the property's regression on each score
 */
record WeightedPls(double[] mean, double meanReference, List<double[]> directions, double[] slopes) {
    /** Of the rows' spread: a score below this is rounding error, and the rank is used up. */
    private static final double NO_SCORE = 1e-9;

    /** Of the property's spread: with less than this left, the fit is complete. */
    private static final double NO_RESIDUAL = 1e-12;

    /** @param weights they add up to 1 */
    static WeightedPls fit(Matrix rows, double[] reference, double[] weights, int most) {
        double[] mean = rows.transposedTimes(weights);
        double meanReference = Vectors.dot(weights, reference);
        double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        Matrix x = Matrix.generate(rows.rows(), rows.columns(), (i, j) -> roots[i] * (rows.get(i, j) - mean[j]));
        double[] residual = new double[reference.length];
        Arrays.setAll(residual, i -> roots[i] * (reference[i] - meanReference));
        double leastScore = NO_SCORE * Math.sqrt(x.sumOfSquares());
        double leastResidual = NO_RESIDUAL * Vectors.norm(residual);
        List<double[]> scores = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        double[] slopes = new double[most];
        while (scores.size() < most && Vectors.norm(residual) > leastResidual) {
            double[] covariance = x.transposedTimes(residual);
            double[] direction = Vectors.scaled(covariance, 1 / Vectors.norm(covariance));
            double[] score = x.times(direction);
            // Twice, since the first pass leaves rounding errors.
            for (int step = 0; step < 2 * scores.size(); step++) {
                int a = step % scores.size();
                double overlap = Vectors.dot(scores.get(a), score);
                Vectors.addScaled(score, -overlap, scores.get(a));
                Vectors.addScaled(direction, -overlap, directions.get(a));
            }
            double size = Vectors.norm(score);
            if (!(size > leastScore)) {
                break;
            }
            double[] unit = Vectors.scaled(score, 1 / size);
            slopes[scores.size()] = Vectors.dot(residual, unit);
            Vectors.addScaled(residual, -slopes[scores.size()], unit);
            scores.add(unit);
            directions.add(Vectors.scaled(direction, 1 / size));
        }
        return new WeightedPls(mean, meanReference, directions, slopes);
    }

    /** The predictions with one component, with two, and so on. Where the rows hold fewer, the last one repeats. */
    double[] predictions(double[] row) {
        double[] centred = Vectors.minus(row, mean);
        double[] predictions = new double[slopes.length];
        double predicted = meanReference;
        for (int a = 0; a < predictions.length; a++) {
            predicted += a < directions.size() ? slopes[a] * Vectors.dot(directions.get(a), centred) : 0;
            predictions[a] = predicted;
        }
        return predictions;
    }
}
