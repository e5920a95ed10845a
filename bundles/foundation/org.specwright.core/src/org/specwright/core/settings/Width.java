package org.specwright.core.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Numbers;

/**
 * A distance along the axis, written {@code 21} for points or {@code 7nm} for axis units.
 *
 * @param unit {@link AxisUnit#NONE} for points
 */
public record Width(double amount, AxisUnit unit) {
    private static final Pattern FORM = Pattern.compile("([0-9.,]+)\\s*(.*)");

    public static Width parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (form.matches()) {
            double amount = Numbers.parseTyped(form.group(1));
            Optional<AxisUnit> unit = AxisUnit.ofSymbol(form.group(2));
            if (unit.isPresent() && Double.isFinite(amount)) {
                return new Width(amount, unit.get());
            }
            if (form.group(2).isEmpty() && amount == (int) amount) {
                return new Width(amount, AxisUnit.NONE);
            }
        }
        throw new InputException(
                "\"" + text + "\" is not a width. Give whole points, like 21, or axis units, like 7nm.");
    }

    public boolean inPoints() {
        return unit == AxisUnit.NONE;
    }

    /** The width in steps of an axis, not rounded. */
    public double stepsOn(Axis axis) {
        if (inPoints()) {
            return amount;
        }
        if (unit != axis.unit()) {
            throw new InputException("The width " + this + " does not suit the axis, " + axis.rangeText()
                    + ". Give it in points or in the unit of the axis.");
        }
        int[] bounds = axis.stretchBounds();
        double span = 0;
        for (int i = 1; i < bounds.length; i++) {
            span += axis.at(bounds[i] - 1) - axis.at(bounds[i - 1]);
        }
        int steps = axis.size() - (bounds.length - 1);
        return steps == 0 ? amount : amount * steps / span;
    }

    @Override
    public String toString() {
        return Numbers.exact(amount) + unit.plainSymbol();
    }
}
