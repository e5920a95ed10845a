package org.specwright.io.table.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.core.data.AxisUnit;

/**
 * A heading that may be a position on the axis: {@code 1100}, {@code X1100.5}, {@code 1100 nm}, {@code band740}.
 *
 * @param wording the text around the number, less any unit; the labels of one axis share it
 */
record AxisLabel(double position, String wording, Optional<AxisUnit> unit) {

    private static final Pattern FORM = Pattern.compile(
            "(?:# ?)?(\\D{0,40}?)(\\d[\\d.,_ \u00a0\u202f]{0,40}(?<=\\d)(?:[eE][+-]?\\d{1,3})?)(\\D{0,40}|\\W{0,2}(?:cm\\W{0,2}1|1/cm)\\W?)");
    private static final Pattern ORNAMENT = Pattern.compile("^[\\s\u00a0_.(\\[]+|[\\s\u00a0_.)\\]]+$");

    /** No axis of a spectrum reaches this far, so a number past it has decimals and not thousands. */
    private static final double FARTHEST = 60_000;

    static Optional<AxisLabel> of(Row row, int cell, NumberStyle style) {
        if (row.isStoredNumber(cell)) {
            return Optional.of(new AxisLabel(row.number(cell, style), "", Optional.empty()));
        }
        Matcher form = FORM.matcher(NumberStyle.narrow(row.text(cell)));
        if (!form.matches()) {
            return Optional.empty();
        }
        boolean negative = form.group(1).equals("-") || form.group(1).equals("−");
        String before = negative ? "" : bare(form.group(1));
        String after = bare(form.group(3)).replace("cm.1", "cm-1").replace('−', '-');
        double position =
                position(before.isEmpty() ? form.group(2) : form.group(2).replace('_', style.mark()), style);
        Optional<AxisUnit> unit = AxisUnit.ofSymbol(after).or(() -> AxisUnit.ofSymbol(before));
        return Double.isNaN(position)
                ? Optional.empty()
                : Optional.of(
                        new AxisLabel(negative ? -position : position, unlessUnit(before) + unlessUnit(after), unit));
    }

    boolean isLike(AxisLabel other) {
        return wording.equals(other.wording) && (unit.isEmpty() || other.unit.isEmpty() || unit.equals(other.unit));
    }

    /** Programs write the header in their own language, whatever the values have. */
    private static double position(String digits, NumberStyle style) {
        double own = new NumberStyle(style.mark(), true).parse(digits);
        double other = style.other().parse(digits);
        return Double.isNaN(own) || own > FARTHEST && !Double.isNaN(other) ? other : own;
    }

    private static String bare(String text) {
        return text.isEmpty() ? text : ORNAMENT.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static String unlessUnit(String text) {
        return AxisUnit.ofSymbol(text).isPresent() ? "" : text;
    }
}
