package org.specwright.calibration.validation;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.linalg.Vectors;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Correction;

/** Fits the line that corrects a model's bias, or its slope and intercept. */
public final class CorrectionFit {
    private CorrectionFit() {}

    /** Fits to the uncorrected predictions, so that a new correction replaces an earlier one. */
    public static Correction fit(Correction.Method method, Validation samples, Notes notes) {
        int n = samples.figures().count();
        if (n < method.leastSamples()) {
            throw new InputException(
                    "A correction of the " + method.title() + " needs at least " + method.leastSamples()
                            + " samples with a reference value, but " + samples.source() + " gives " + n
                            + ". Measure more samples.");
        }
        Optional<Correction> earlier = samples.model().correction();
        earlier.ifPresent(old -> notes.add("The new correction replaces the model's earlier one."));
        double[] reference = samples.reference();
        double[] raw = Arrays.stream(samples.predicted())
                .map(value -> earlier.map(old -> (value - old.intercept()) / old.slope())
                        .orElse(value))
                .toArray();
        Figures before = Figures.of(reference, raw);
        double slope = method == Correction.Method.BIAS ? 1 : before.slope();
        if (!(slope > 0)) {
            throw new InputException("The predictions for " + samples.source()
                    + " do not rise with the reference values, so no line can correct them. Build a new model.");
        }
        double intercept = method == Correction.Method.BIAS ? before.bias() : before.intercept();
        double[] residuals = new double[n];
        Arrays.setAll(residuals, i -> reference[i] - (intercept + slope * raw[i]));
        Significance test = method == Correction.Method.BIAS
                ? Significance.ofBias(reference, raw)
                : Significance.ofSlope(reference, raw);
        if (!test.isSignificant()) {
            boolean biased = Significance.ofBias(reference, raw).isSignificant();
            notes.add((method == Correction.Method.BIAS
                            ? "The bias does not differ significantly from 0"
                            : "The slope does not differ significantly from 1")
                    + " (" + test + "), so "
                    + (biased ? "a correction of the bias alone would do." : "this correction may only fit noise."));
        }
        double sep = Vectors.norm(residuals) / Math.sqrt(n - method.terms());
        return new Correction(method, slope, intercept, n, before.error(), sep, samples.origin());
    }
}
