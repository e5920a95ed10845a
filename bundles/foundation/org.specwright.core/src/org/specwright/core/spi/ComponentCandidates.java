package org.specwright.core.spi;

import java.util.Arrays;

/**
 * The candidates of a method that regresses on uncorrelated scores, as PLS and PCR do: each adds one term to the last.
 *
 * @param scoreSlopes the change of the property for each unit of a component's score
 */
public record ComponentCandidates(LatentSpace space, double[] scoreSlopes, double meanReference) implements Candidates {
    @Override
    public int count() {
        return space.components();
    }

    @Override
    public Regression get(int components) {
        LatentSpace leading = space.first(components);
        double[] slopes = leading.weights().transposedTimes(Arrays.copyOf(scoreSlopes, components));
        return new LinearRegression(leading, slopes, meanReference);
    }

    @Override
    public double[] predictAll(double[] spectrum) {
        double[] scores = space.scores(spectrum);
        double[] predictions = new double[scores.length];
        double sum = meanReference;
        for (int a = 0; a < scores.length; a++) {
            sum += scoreSlopes[a] * scores[a];
            predictions[a] = sum;
        }
        return predictions;
    }
}
