package org.specwright.tests.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.store.Checksums;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.CrossValidation;
import org.specwright.modelling.Folds;
import org.specwright.modelling.limits.OutlierLimits;

/** Times the parts of a calibration of all rows without steps, one by one. */
final class Stages {
    private Stages() {}

    static void time(Calibration whole) {
        Recipe recipe = whole.plan().recipe();
        Matrix spectra = whole.data().spectra().values();
        double[] y = whole.reference();
        int most = whole.model().figures().secvByComponents().length;
        Configured<Regressor<Record>> method = Registry.configure(ExtensionPoint.REGRESSORS, recipe.method());
        Folds folds = Folds.of(
                Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation()),
                Samples.grouped(whole.data(), Optional.empty()),
                Notes.NONE);
        CrossValidation validation =
                CrossValidation.of(new Training(whole.data().spectra(), Optional.of(y)), List.of(), method, most);

        Matrix predicted = time("alone", () -> validation.predict(folds, Progress.NONE));
        Stopwatch.print(
                "alone-answer",
                IntStream.range(0, most)
                        .mapToDouble(k -> Vectors.norm(Vectors.minus(predicted.column(k), y)) / Math.sqrt(y.length))
                        .toArray());
        time("products", () -> Centred.of(spectra).products());
        time("checksum", () -> Checksums.of(whole.data()));
        Centred.sharing(spectra, () -> {
            time("folds", () -> validation.predict(folds, Progress.NONE));
            time("fit", () -> method.use((regressor, settings) -> regressor.fit(spectra, y, most, settings)));
            return time("limits", () -> OutlierLimits.fit(whole.model().limits().space(), spectra, recipe.alpha()));
        });
    }

    private static <T> T time(String name, Supplier<T> stage) {
        return Stopwatch.time(name, 0, 0.3, stage);
    }
}
