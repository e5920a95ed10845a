package org.specwright.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.result.Prediction;

/** Tries a model's arithmetic on made-up spectra, since a plug-in may describe itself wrongly. */
final class Probes {
    /** Far above rounding, which such odd spectra magnify, and far below any wrong formula. */
    private static final double TOLERANCE = 1e-6;

    private Probes() {}

    static void requireAgreement(Model model, ToDoubleFunction<double[]> arithmetic) {
        Spectra probes = spectraFor(model);
        List<Prediction> wanted = model.predict(probes, Notes.NONE, Progress.NONE);
        double range = model.figures().highest() - model.figures().lowest();
        for (int row = 0; row < probes.count(); row++) {
            double predicted = wanted.get(row).predicted();
            if (Double.isFinite(predicted)
                    && !(Math.abs(arithmetic.applyAsDouble(probes.values().row(row)) - predicted)
                            <= TOLERANCE * (range + Math.abs(predicted)))) {
                throw new PluginException(
                        "A step or the method of this model gives other results than the arithmetic that it states, so nothing was exported. Tell the maker of its plug-in. The recipe is: "
                                + model.plan().inWords(),
                        null);
            }
        }
    }

    /** A wave as a fraction and in percent, and the mean calibration spectrum as far as the model knows it. */
    private static Spectra spectraFor(Model model) {
        int size = model.inputAxis().size();
        double[] wave = IntStream.range(0, size)
                .mapToDouble(i -> 0.5 + 0.2 * Math.sin(9.0 * i / size) + 0.01 * Math.sin(i))
                .toArray();
        double[] mean = wave.clone();
        model.outline()
                .ifPresent(outline -> IntStream.range(0, outline.points().length)
                        .forEach(i -> mean[outline.points()[i]] = outline.mean()[i]));
        Arrays.setAll(mean, i -> Double.isFinite(mean[i]) ? mean[i] : wave[i]);
        return new Spectra(
                model.inputAxis(),
                model.inputSignal(),
                List.of("wave", "percent", "mean"),
                Matrix.ofRows(wave, Vectors.scaled(wave, 100), mean));
    }
}
