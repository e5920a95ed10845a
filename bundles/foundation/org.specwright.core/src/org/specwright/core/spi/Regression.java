package org.specwright.core.spi;

import java.util.Optional;

/** A fitted equation from a treated spectrum to a property. It is immutable. */
public interface Regression {
    double predict(double[] spectrum);

    /** Its number of components is the k of the model: the fitted terms besides the intercept. */
    LatentSpace space();

    /** A weight for each point, if the equation is linear. */
    default Optional<double[]> coefficients() {
        return Optional.empty();
    }

    /** All that {@link Regressor#restore} needs. */
    State state();
}
