package org.specwright.ensemble.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.Fitted;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A fitted {@link Blend}. */
record WeightedPrediction(List<Fitted> members, double[] weights) implements Fitted {
    static final String WEIGHTS = "weights";

    @Override
    public double predict(double[] spectrum) {
        return predict(Matrix.ofRows(spectrum))[0];
    }

    @Override
    public double[] predict(Matrix block) {
        double[] sum = new double[block.rows()];
        IntStream.range(0, weights.length)
                .forEach(index -> Vectors.addScaled(
                        sum, weights[index], members.get(index).predict(block)));
        return sum;
    }

    @Override
    public State state() {
        return State.EMPTY.with(WEIGHTS, weights);
    }

    @Override
    public Optional<double[]> memberWeights() {
        return Optional.of(weights.clone());
    }

    @Override
    public Map<String, String> settled() {
        return Map.of(
                WEIGHTS,
                Arrays.stream(weights)
                        .mapToObj(weight -> Numbers.rounded(100 * weight, 3))
                        .collect(Collectors.joining(";")));
    }

    @Override
    public Optional<Values> written(Values spectra) {
        return IntStream.range(0, weights.length)
                .mapToObj(index ->
                        members.get(index).written(spectra).orElseThrow().times(weights[index]))
                .reduce(Values::plus);
    }
}
