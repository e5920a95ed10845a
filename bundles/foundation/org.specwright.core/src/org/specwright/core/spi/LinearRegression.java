package org.specwright.core.spi;

import java.util.Optional;
import org.specwright.linalg.Vectors;

/**
 * ŷ = mean reference + b · (spectrum − mean spectrum).
 *
 * @param slopes b, the regression coefficients
 */
public record LinearRegression(LatentSpace space, double[] slopes, double meanReference) implements Regression {
    public static LinearRegression of(State state) {
        return new LinearRegression(LatentSpace.of(state), state.vector("coefficients"), state.number("meanReference"));
    }

    @Override
    public double predict(double[] spectrum) {
        return meanReference + Vectors.dot(slopes, Vectors.minus(spectrum, space.mean()));
    }

    @Override
    public Optional<double[]> coefficients() {
        return Optional.of(slopes.clone());
    }

    @Override
    public State state() {
        return space.state().with("coefficients", slopes).with("meanReference", meanReference);
    }
}
