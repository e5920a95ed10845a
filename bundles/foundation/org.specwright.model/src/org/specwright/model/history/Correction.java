package org.specwright.model.history;

import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.figures.Figures;

/**
 * A straight line applied to every prediction: result = intercept + slope · ŷ.
 *
 * @param count the number of samples that it was fitted to
 * @param sepBefore their RMSEP without it, dividing by n
 * @param sep their standard error with it, dividing by n − 1 for a bias and by n − 2 for a line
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

        public int leastSamples() {
            return leastSamples;
        }

        public int terms() {
            return terms;
        }

        public String title() {
            return title;
        }
    }

    public static Correction of(Document stored) {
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
    public boolean wasFittedTo(Figures corrected) {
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
                + Numbers.figure(Math.abs(intercept)) + ". Their RMSEP was " + Numbers.figure(sepBefore)
                + ", and their standard error about the correction is " + Numbers.figure(sep) + ".";
    }

    public Document document() {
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
