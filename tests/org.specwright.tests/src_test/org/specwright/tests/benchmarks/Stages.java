package org.specwright.tests.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.core.store.Checksums;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.Recipe;

/** Times the parts of a calibration of all rows without steps, one by one. */
final class Stages {
    private Stages() {}

    static void time(Calibration whole) {
        Recipe recipe = whole.plan().recipe();
        Matrix spectra = whole.data().spectra().values();
        double[] y = whole.reference();
        int most = whole.model().figures().secvByCandidate().length;
        Pipeline method = Pipeline.of(List.of(), recipe.method());
        LearningSet rows = LearningSet.of(whole.data().spectra(), y);
        Folds folds = Folds.of(
                Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation()),
                Samples.grouped(whole.data(), Optional.empty()),
                Notes.NONE);
        Pipeline.InFolds validation = method.inFolds(rows, Context.NONE);

        Matrix predicted = time("alone", () -> validation.predict(folds, most, Context.NONE));
        Stopwatch.print(
                "alone-answer",
                IntStream.range(0, most)
                        .mapToDouble(k -> Vectors.norm(Vectors.minus(predicted.column(k), y)) / Math.sqrt(y.length))
                        .toArray());
        time("products", () -> Centred.of(spectra).products());
        time("checksum", () -> Checksums.of(whole.data()));
        Centred.sharing(spectra, () -> {
            time("folds", () -> validation.predict(folds, most, Context.NONE));
            time("fit", () -> method.fit(rows, most, Context.NONE));
            return time("limits", () -> OutlierLimits.fit(whole.model().limits().space(), spectra, recipe.alpha()));
        });
    }

    private static <T> T time(String name, Supplier<T> stage) {
        return Stopwatch.time(name, 0, 0.3, stage);
    }
}
