package org.specwright.instrument;

import java.util.OptionalDouble;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/**
 * One figure of a step.
 *
 * @param place the band or the segment
 * @param value NaN if it could not be measured
 * @param tolerance how far from zero it may lie; absent if it only has to exist
 */
public record CheckFigure(String place, String quantity, double value, String unit, OptionalDouble tolerance) {
    CheckFigure(String place, String quantity, double value, String unit, double tolerance) {
        this(place, quantity, value, unit, OptionalDouble.of(tolerance));
    }

    public boolean passed() {
        return Math.abs(value) <= tolerance.orElse(Double.MAX_VALUE);
    }

    /** How much of its tolerance it uses, 1 being all; infinite if it could not be measured. */
    public double share() {
        if (Double.isNaN(value)) {
            return Double.POSITIVE_INFINITY;
        }
        return value == 0 ? 0 : Math.abs(value) / tolerance.orElse(Double.POSITIVE_INFINITY);
    }

    public String valueText() {
        return amount(value);
    }

    /** Empty if it has none. */
    public String toleranceText() {
        return tolerance.isPresent() ? amount(tolerance.getAsDouble()) : "";
    }

    /** These keys are stored and printed: add to them, never change them. */
    public Document document() {
        Document document = new Document()
                .put("place", place)
                .put("quantity", quantity)
                .put("value", value)
                .put("unit", unit);
        tolerance.ifPresent(most -> document.put("tolerance", most));
        return document;
    }

    @Override
    public String toString() {
        return quantity + " at " + place
                + (Double.isNaN(value)
                        ? " could not be measured"
                        : " is " + amount(value)
                                + (tolerance.isPresent()
                                        ? " (tolerance " + amount(tolerance.getAsDouble()) + ")"
                                        : ""));
    }

    private String amount(double number) {
        return Double.isNaN(number) ? "–" : (Numbers.rounded(Math.round(number * 1e4) / 1e4, 3) + " " + unit).strip();
    }
}
