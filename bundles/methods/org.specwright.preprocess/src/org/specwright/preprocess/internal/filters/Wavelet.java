package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.WaveletFamily;
import org.specwright.preprocess.internal.Stretches;

/**
 * Donoho and Johnstone (1994): shrinks the fine wavelet details by the universal threshold σ√(2 ln p), with σ from the
 * median of the finest. Dropping a coarse approximation removes the baseline.
 */
public final class Wavelet implements AxisFilter<Wavelet.Settings> {
    /** The median magnitude of a standard normal variable. */
    private static final double NORMAL_MEDIAN = 0.6744897501960817;

    public record Settings(
            @Setting(
                    label = "Wavelet",
                    choices = {"Haar", "Daubechies 2", "Daubechies 4"},
                    help = "Higher numbers suit smoother spectra.",
                    initial = "db4")
            WaveletFamily family,

            @Setting(
                    label = "Denoised levels",
                    help = "How many of the finest levels are shrunk.",
                    initial = "3",
                    min = 0,
                    max = 16)
            int levels,

            @Setting(
                    label = "Threshold",
                    help = "A multiple of the universal threshold. More smooths more.",
                    initial = "1",
                    min = 0)
            double threshold,

            @Setting(
                    label = "Baseline level",
                    help = "Removes what is broader than 2 to this power, in points. If empty, the baseline stays.",
                    min = 1,
                    max = 16)
            OptionalInt baseline) {
        public Settings {
            if (baseline.orElse(levels) < levels) {
                throw new InputException(
                        "The baseline level must be at least the number of denoised levels, " + levels + ".");
            }
        }

        int depth() {
            return baseline.orElse(levels);
        }
    }

    @Override
    public RowOperation on(Axis axis, Stretches stretches, Settings settings, Notes notes) {
        if (1 << settings.depth() > stretches.longest()) {
            throw new InputException("Level " + settings.depth() + " needs " + (1 << settings.depth())
                    + " points, but the spectra have " + stretches.longest() + " in one stretch. Take fewer levels.");
        }
        return stretches.eachOnEvenGrid(part -> (in, out) -> filter(in, settings, out), notes);
    }

    private static void filter(double[] in, Settings settings, double[] out) {
        // Working from the first value keeps a flat spectrum exactly flat.
        double[] signal = Arrays.stream(in).map(value -> value - in[0]).toArray();
        double[] finest =
                Arrays.stream(settings.family().detail(signal)).map(Math::abs).toArray();
        double noise = new Median().evaluate(finest) / NORMAL_MEDIAN;
        double threshold = settings.threshold() * noise * Math.sqrt(2 * Math.log(in.length));
        double[] filtered = filtered(signal, 1, threshold, settings);
        double level = settings.baseline().isPresent() ? 0 : in[0];
        Arrays.setAll(out, i -> filtered[i] + level);
    }

    private static double[] filtered(double[] signal, int level, double threshold, Settings settings) {
        if (level > settings.depth()) {
            return settings.baseline().isPresent() ? new double[signal.length] : signal;
        }
        WaveletFamily family = settings.family();
        double[] detail = family.detail(signal);
        if (level <= settings.levels()) {
            Arrays.setAll(detail, k -> Math.copySign(Math.max(0, Math.abs(detail[k]) - threshold), detail[k]));
        }
        double[] approximation = filtered(family.approximation(signal), level + 1, threshold, settings);
        return family.rebuild(approximation, detail, signal.length);
    }
}
