package org.specwright.modelling;

import java.util.Objects;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.Regressor;

/** A fitted regression with the contribution that made it. It holds the plug-in to its contract. */
record Equation(Configured<Regressor<Record>> method, Regression regression) {
    static Equation restore(Part part) {
        Configured<Regressor<Record>> method = part.resolve(ExtensionPoint.REGRESSORS);
        return new Equation(
                method,
                method.use((regressor, settings) -> Objects.requireNonNull(regressor.restore(part.state(), settings))));
    }

    Part part() {
        return Part.of(method, method.extension().guarded(regression::state));
    }

    LatentSpace space() {
        return method.extension().guarded(regression::space);
    }

    double predict(double[] treated) {
        return method.extension().guarded(() -> regression.predict(treated));
    }
}
