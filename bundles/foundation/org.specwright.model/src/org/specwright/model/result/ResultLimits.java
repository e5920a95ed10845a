package org.specwright.model.result;

import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/** The bounds within which a predicted value is as it should be. An open end is infinite. */
public record ResultLimits(Bounds warning, Bounds action) {
    public static final ResultLimits NONE = new ResultLimits(Bounds.OPEN, Bounds.OPEN);

    /** Written {@code 190..210}, {@code 190..} or {@code ..210}; both ends count as inside. */
    public record Bounds(double lower, double upper) {
        public static final Bounds OPEN = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public Bounds {
            if (!(lower <= upper)) {
                throw new InputException("The lower limit, " + Numbers.exact(lower) + ", lies above the upper one, "
                        + Numbers.exact(upper) + ".");
            }
        }

        /** Blank text is no limit at all. */
        public static Bounds parse(String text) {
            if (text.isBlank()) {
                return OPEN;
            }
            String[] ends = text.split("\\.\\.", -1);
            if (ends.length == 2 && !text.contains("...")) {
                double lower = ends[0].isBlank() ? OPEN.lower : Numbers.parseTyped(ends[0]);
                double upper = ends[1].isBlank() ? OPEN.upper : Numbers.parseTyped(ends[1]);
                if (!Double.isNaN(lower) && !Double.isNaN(upper)) {
                    return new Bounds(lower, upper);
                }
            }
            throw new InputException("\"" + text + "\" are not limits. Write them like 190..210, 190.. or ..210.");
        }

        public boolean isOpen() {
            return equals(OPEN);
        }

        /** For people, such as "at most 14"; empty if it is open. */
        public String words() {
            if (Double.isInfinite(lower)) {
                return isOpen() ? "" : "at most " + end(upper);
            }
            return Double.isInfinite(upper) ? "at least " + end(lower) : end(lower) + " to " + end(upper);
        }

        @Override
        public String toString() {
            return isOpen() ? "" : end(lower) + ".." + end(upper);
        }

        private static String end(double value) {
            return Double.isFinite(value) ? Numbers.exact(value) : "";
        }
    }

    public ResultLimits {
        if (Double.isFinite(warning.lower()) && (warning.lower() < action.lower() || warning.lower() > action.upper())
                || Double.isFinite(warning.upper())
                        && (warning.upper() > action.upper() || warning.upper() < action.lower())) {
            throw new InputException(
                    "The warning limits, " + warning + ", must lie inside the action limits, " + action + ".");
        }
    }

    public static ResultLimits of(Document stored) {
        return new ResultLimits(Bounds.parse(stored.text("warningLimits")), Bounds.parse(stored.text("actionLimits")));
    }

    public Document addTo(Document stored) {
        return stored.put("warningLimits", warning.toString()).put("actionLimits", action.toString());
    }

    /** The graver of the limits that a value violates. */
    public Optional<Flag> judge(double value) {
        if (value < action.lower() || value > action.upper()) {
            return Optional.of(value < action.lower() ? Flag.ACTION_LOW : Flag.ACTION_HIGH);
        }
        if (value < warning.lower() || value > warning.upper()) {
            return Optional.of(value < warning.lower() ? Flag.WARNING_LOW : Flag.WARNING_HIGH);
        }
        return Optional.empty();
    }
}
