package org.specwright.ui.editors.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;
import org.specwright.ui.Preference;

/**
 * One column of a table.
 *
 * @param cells what is copied, sorted and edited: numbers have every digit
 * @param shown the text of a line on the screen
 */
public record SheetColumn(
        String title, List<String> cells, IntFunction<String> shown, boolean numeric, boolean editable) {
    private static final int USUAL_DIGITS = 4;

    public static SheetColumn text(String title, List<String> cells) {
        return new SheetColumn(title, cells, cells::get, false, false);
    }

    /** A line for each of some things. */
    public static <T> SheetColumn text(String title, List<T> lines, Function<T, String> cell) {
        return text(title, lines.stream().map(cell).toList());
    }

    /** Computed values, shown to the digits of the preferences. NaN is an empty cell. */
    public static SheetColumn figures(String title, double[] values) {
        return new SheetColumn(
                title,
                new NumberCells(values),
                line -> Double.isNaN(values[line]) ? "" : shown(values[line]),
                true,
                false);
    }

    /** Cells as they were written. */
    public static SheetColumn of(Column column) {
        return new SheetColumn(column.name(), column.cells(), column.cells()::get, column.isNumeric(), false);
    }

    public SheetColumn asEditable() {
        return new SheetColumn(title, cells, shown, numeric, true);
    }

    boolean holdsOnlyFigures() {
        return cells instanceof NumberCells;
    }

    /** NaN for text. */
    double number(int line) {
        if (cells instanceof NumberCells figures) {
            return figures.value(line);
        }
        return numeric ? Numbers.parse(cells.get(line)) : Double.NaN;
    }

    private static String shown(double value) {
        int digits = Preference.GENERAL.get().digits();
        return digits == USUAL_DIGITS || !Double.isFinite(value)
                ? Numbers.figure(value)
                : Numbers.rounded(value, digits);
    }
}
