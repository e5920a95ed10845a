package org.specwright.local.internal;

import java.util.Map;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;

/**
 * The settings of a {@link LocalPls} besides its number of neighbours, all settled.
 *
 * @param dimensions the components in which neighbours are sought
 * @param fewest with {@code most}, the components of the local models that are averaged
 */
record Locality(int dimensions, double reach, int fewest, int most) {
    static Locality of(State state) {
        return new Locality((int) state.number("dimensions"), state.number("reach"), (int) state.number("min"), (int)
                state.number("max"));
    }

    State addTo(State state) {
        return state.with("dimensions", dimensions)
                .with("reach", reach)
                .with("min", fewest)
                .with("max", most);
    }

    Map<String, String> asSettings() {
        return Map.of(
                "dimensions",
                String.valueOf(dimensions),
                "reach",
                Numbers.exact(reach),
                "min",
                String.valueOf(fewest),
                "max",
                String.valueOf(most));
    }

    /** The mean of those {@link WeightedPls#predictions} that have from the fewest to the most components. */
    double average(double[] predictions) {
        double sum = 0;
        for (int a = fewest - 1; a < most; a++) {
            sum += predictions[a];
        }
        return sum / (most - fewest + 1);
    }
}
