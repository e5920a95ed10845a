package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowOperation;
import org.specwright.preprocess.internal.Stretches;

/**
 * Asymmetric least squares (Eilers and Boelens 2005): subtracts the curve z that minimises Σ w (x − z)² + λ Σ (Δ²z)²,
 * where points above the curve weigh p and the others 1 − p.
 */
public final class Baseline implements AxisFilter<Baseline.Settings> {
    public record Settings(
            @Setting(
                    label = "Smoothness",
                    help = "λ: more gives a stiffer baseline. Change it by factors of 10.",
                    initial = "100000",
                    min = 0.01,
                    max = 1e10)
            double smoothness,

            @Setting(
                    label = "Asymmetry",
                    help = "p: the weight of points above the baseline. Near 1 suits bands that point down.",
                    initial = "0.01",
                    min = 0.0001,
                    max = 0.9999)
            double asymmetry,

            @Setting(
                    label = "Iterations",
                    help = "It stops sooner if the baseline has settled.",
                    initial = "10",
                    min = 1,
                    max = 100)
            int iterations) {}

    @Override
    public RowOperation on(Axis axis, Stretches stretches, Settings settings, Notes notes) {
        return stretches.each(part -> {
            WhittakerSmoother smoother = new WhittakerSmoother(part, settings.smoothness());
            return (in, out) -> subtract(smoother, in, settings, out);
        });
    }

    private static void subtract(WhittakerSmoother smoother, double[] in, Settings settings, double[] out) {
        // Working from the first value makes the result for a flat spectrum exactly zero.
        double[] x = Arrays.stream(in).map(value -> value - in[0]).toArray();
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        boolean changed = true;
        for (int iteration = 0; changed && iteration < settings.iterations(); iteration++) {
            double[] baseline = smoother.smooth(x, weights);
            changed = false;
            for (int i = 0; i < x.length; i++) {
                out[i] = x[i] - baseline[i];
                double weight = out[i] > 0 ? settings.asymmetry() : 1 - settings.asymmetry();
                changed |= weight != weights[i];
                weights[i] = weight;
            }
        }
    }
}
