package org.specwright.core.treatment;

import java.util.List;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowScaling;
import org.specwright.core.spi.Training;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Spectra after steps that have learnt from all of them, where those of any fold would differ only by a shift, and
 * perhaps by a factor for each. A method that ignores a shift can be cross-validated on them, and nothing leaks.
 *
 * @param scaling absent if a fold's spectra differ by the shift alone
 */
public record TreatedOnce(Spectra spectra, Optional<RowScaling> scaling) {
    /** A step's scaling, as the affine steps after it leave it. It holds the plug-in to its contract. */
    private record CarriedScaling(Extension<?> step, RowScaling own, double[] origin, int rows) implements RowScaling {
        @Override
        public Optional<Matrix> factors(List<int[]> folds) {
            Optional<Matrix> factors = step.guarded(() -> own.factors(folds));
            if (factors.isPresent()
                    && (factors.get().rows() != folds.size()
                            || factors.get().columns() != rows
                            || !Vectors.isFinite(factors.get().backingArray()))) {
                throw step.fault("did not give a finite factor for every row in cross-validation");
            }
            return factors;
        }
    }

    /** Absent unless the steps declare as much, or if they refuse a spectrum: refitting then names it and its fold. */
    public static Optional<TreatedOnce> of(List<Call> steps, Training rows, Progress progress) {
        if (!steps.stream().skip(1).allMatch(TreatedOnce::isAffine)) {
            return Optional.empty();
        }
        try {
            return isAffine(steps.get(0))
                    ? Optional.of(new TreatedOnce(
                            fit(steps, rows, progress).calibration().whole(), Optional.empty()))
                    : scaled(steps, rows, progress);
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static Optional<TreatedOnce> scaled(List<Call> steps, Training rows, Progress progress) {
        if (!Vectors.isFinite(rows.spectra().values().backingArray())) {
            return Optional.empty();
        }
        Configured<Preprocessor<Record>> first = Registry.configure(ExtensionPoint.PREPROCESSORS, steps.get(0));
        return first.use((step, settings) -> step.rowScaling(rows, settings)).map(own -> {
            Spectra corrected =
                    fit(steps.subList(0, 1), rows, progress).calibration().whole();
            double[] origin = first.extension().guarded(() -> own.origin());
            if (origin.length != corrected.axis().size()) {
                throw first.extension().fault("gave an origin that does not fit its axis");
            }
            Treatment.WithSpectra later =
                    fit(steps.subList(1, steps.size()), new Training(corrected, rows.reference()), progress);
            return new TreatedOnce(
                    later.calibration().whole(),
                    Optional.of(new CarriedScaling(
                            first.extension(), own, later.treatment().apply(origin), corrected.count())));
        });
    }

    private static Treatment.WithSpectra fit(List<Call> steps, Training rows, Progress progress) {
        return Treatment.fit(steps, rows, Notes.NONE, progress);
    }

    private static boolean isAffine(Call step) {
        return Registry.configure(ExtensionPoint.PREPROCESSORS, step).use(Preprocessor::isAffine);
    }
}
