package org.specwright.core.learning;

import java.util.Optional;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.State;

/** A {@link Regression} as an equation, for a {@link LearningMethod} that works in components. */
public record RegressionEquation(Regression regression) implements Fitted {
    @Override
    public double predict(double[] spectrum) {
        return regression.predict(spectrum);
    }

    @Override
    public State state() {
        return regression.state();
    }

    @Override
    public Optional<LatentSpace> space() {
        return Optional.of(regression.space());
    }

    @Override
    public Optional<double[]> coefficients() {
        return regression.coefficients();
    }
}
