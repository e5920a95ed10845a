package org.specwright.modelling;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/**
 * A straight line applied to every prediction: result = intercept + slope · ŷ.
 *
 * @param count the number of samples that it was fitted to
 * @param sepBefore their SEP without it, dividing by n
 * @param sep their SEP with it, dividing by n − 1 for a bias and by n − 2 for a line
 */
public record Correction(
        Method method, double slope, double intercept, int count, double sepBefore, double sep, Origin origin) {
    private static final double ROUNDING = 1e-9;

    /** What is corrected. */
    public enum Method {
        BIAS(20, 1, "bias"),
        SLOPE_BIAS(30, 2, "slope and intercept");

        private final int leastSamples;
        private final int terms;
        private final String title;

        Method(int leastSamples, int terms, String title) {
            this.leastSamples = leastSamples;
            this.terms = terms;
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** Fits to the uncorrected predictions, so that a new correction replaces an earlier one. */
    public static Correction fit(Method method, Validation samples, Notes notes) {
        int n = samples.figures().count();
        if (n < method.leastSamples) {
            throw new InputException("A correction of the " + method.title + " needs at least " + method.leastSamples
                    + " samples with a reference value, but " + samples.source() + " gives " + n
                    + ". Measure more samples.");
        }
        Optional<Correction> earlier = samples.model().correction();
        earlier.ifPresent(old -> notes.add("The new correction replaces the model's earlier one."));
        double[] reference = samples.reference();
        double[] raw = Arrays.stream(samples.predicted())
                .map(value ->
                        earlier.map(old -> (value - old.intercept) / old.slope).orElse(value))
                .toArray();
        Figures before = Figures.of(reference, raw);
        double slope = method == Method.BIAS ? 1 : before.slope();
        if (!(slope > 0)) {
            throw new InputException("The predictions for " + samples.source()
                    + " do not rise with the reference values, so no line can correct them. Build a new model.");
        }
        double intercept = method == Method.BIAS ? before.bias() : before.intercept();
        double[] residuals = new double[n];
        Arrays.setAll(residuals, i -> reference[i] - (intercept + slope * raw[i]));
        Significance test =
                method == Method.BIAS ? Significance.ofBias(reference, raw) : Significance.ofSlope(reference, raw);
        if (!test.isSignificant()) {
            boolean biased = Significance.ofBias(reference, raw).isSignificant();
            notes.add((method == Method.BIAS
                            ? "The bias does not differ significantly from 0"
                            : "The slope does not differ significantly from 1")
                    + " (" + test + "), so "
                    + (biased ? "a correction of the bias alone would do." : "this correction may only fit noise."));
        }
        double sep = Vectors.norm(residuals) / Math.sqrt(n - method.terms);
        return new Correction(method, slope, intercept, n, before.error(), sep, samples.origin());
    }

    static Correction of(Document stored) {
        return new Correction(
                stored.choice("method", Method.class),
                stored.number("slope"),
                stored.number("intercept"),
                stored.integer("count"),
                stored.number("sepBefore"),
                stored.number("sep"),
                Origin.of(stored.child("origin")));
    }

    /** Only the samples that it was fitted to are left with no bias at all. */
    boolean wasFittedTo(Figures corrected) {
        return corrected.count() == count && Math.abs(corrected.bias()) < ROUNDING * corrected.error();
    }

    public double apply(double predicted) {
        return intercept + slope * predicted;
    }

    /** A sentence for people. */
    public String description() {
        return "Corrected for " + method.title + " on " + count + " samples of " + origin.name() + ": result = "
                + (method == Method.BIAS ? "" : Numbers.figure(slope) + " × ") + "prediction "
                + (intercept < 0 ? "− " : "+ ")
                + Numbers.figure(Math.abs(intercept)) + ". Their SEP went from " + Numbers.figure(sepBefore) + " to "
                + Numbers.figure(sep) + ".";
    }

    Document document() {
        return new Document()
                .put("method", Words.of(method))
                .put("slope", slope)
                .put("intercept", intercept)
                .put("count", count)
                .put("sepBefore", sepBefore)
                .put("sep", sep)
                .put("origin", origin.document());
    }
}
