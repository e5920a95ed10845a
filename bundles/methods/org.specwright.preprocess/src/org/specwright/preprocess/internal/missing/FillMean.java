package org.specwright.preprocess.internal.missing;

import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Fills a missing value with the calibration mean at its point. */
public final class FillMean extends Filling<FillMean.Settings> {
    public record Settings(
            @Setting(label = LIMIT_LABEL, help = LIMIT_HELP, initial = USUAL_LIMIT, unit = "%", min = 0, max = 99)
            double limit) {}

    @Override
    double limit(Settings settings) {
        return settings.limit();
    }

    @Override
    State learn(Matrix rows, double[] means, Settings settings) {
        return State.EMPTY.with("mean", means);
    }

    @Override
    Estimator estimator(State state, Settings settings, Notes notes) {
        double[] means = state.vector("mean");
        return (spectrum, gaps) -> Vectors.select(means, gaps.missing());
    }
}
