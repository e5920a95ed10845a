package org.specwright.model.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/**
 * How the values of a property are written for people. Limits are judged, and tables are written, with every digit.
 *
 * @param unit such as "%"; may be empty
 * @param decimals absent for four significant digits
 */
public record Notation(String unit, OptionalInt decimals) {
    public static final Notation PLAIN = new Notation("", OptionalInt.empty());

    private static final int MOST_DECIMALS = 9;

    public Notation {
        unit = unit.replaceAll("\\p{Cntrl}", " ").strip();
        if (decimals.orElse(0) < 0 || decimals.orElse(0) > MOST_DECIMALS) {
            throw notDecimals(String.valueOf(decimals.getAsInt()));
        }
    }

    public static Notation of(Document stored) {
        return new Notation(
                stored.text("unit"),
                stored.has("decimals") ? OptionalInt.of(stored.integer("decimals")) : OptionalInt.empty());
    }

    public Document addTo(Document stored) {
        decimals.ifPresent(count -> stored.put("decimals", count));
        return stored.put("unit", unit);
    }

    public Notation withUnit(String other) {
        return new Notation(other, decimals);
    }

    /** Blank text leaves them open. */
    public Notation withDecimals(String typed) {
        if (!typed.strip().matches("\\d?")) {
            throw notDecimals(typed);
        }
        return new Notation(
                unit, typed.isBlank() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed.strip())));
    }

    public String decimalsText() {
        return decimals.isPresent() ? String.valueOf(decimals.getAsInt()) : "";
    }

    /** A half goes away from zero, as in spreadsheets. */
    public String number(double value) {
        return rounded(value, RoundingMode.HALF_UP);
    }

    /** Such as "12.1 to 12.5". It is rounded outward, so that few decimals never make it look narrower. */
    public String interval(double lower, double upper) {
        return rounded(lower, RoundingMode.FLOOR) + " to " + rounded(upper, RoundingMode.CEILING);
    }

    /** Such as "12.3 %". */
    public String text(double value) {
        return (number(value) + " " + unit).strip();
    }

    /** Such as "protein (%)". */
    public String title(String property) {
        return unit.isEmpty() ? property : property + " (" + unit + ")";
    }

    private static InputException notDecimals(String given) {
        return new InputException(
                "The decimals must be a whole number from 0 to " + MOST_DECIMALS + ", not \"" + given + "\".");
    }

    private String rounded(double value, RoundingMode mode) {
        return decimals.isPresent() && Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(decimals.getAsInt(), mode).toPlainString()
                : Numbers.figure(value);
    }
}
