package org.specwright.io.table.internal;

import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;

/** A line of text, a row of a sheet, or a column seen as a row. Cells are trimmed, and empty beyond the end. */
interface Row {

    /** The number of cells, empty ones included. */
    int size();

    String text(int cell);

    /** The number of the line or row in the file, from 1. */
    long line();

    /** Where the row is, such as "line 3". */
    String place();

    /** Where a cell is, such as "line 3, column 5". */
    String place(int cell);

    /** Whether the file stores the cell as a number, whose text then has a decimal point. */
    default boolean isStoredNumber(int cell) {
        return false;
    }

    /** Whether the file stores a fraction in the cell, which is shown and read in percent. */
    default boolean isPercent(int cell) {
        return false;
    }

    /** Whether the cell had outer spaces. */
    default boolean wasTrimmed(int cell) {
        return false;
    }

    /** Whether the file can leave out empty cells at the end of a row. */
    default boolean mayEndEarly() {
        return false;
    }

    /** NaN if the cell holds no number. */
    default double number(int cell, NumberStyle style) {
        return isStoredNumber(cell) ? Numbers.parse(text(cell)) : style.parse(text(cell));
    }

    /** The number of cells up to the last that holds something. */
    default int extent() {
        int extent = size();
        while (extent > 0 && text(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** How many cells hold a value. */
    default int filled() {
        int count = 0;
        for (int cell = 0; cell < size(); cell++) {
            count += isFilled(cell) ? 1 : 0;
        }
        return count;
    }

    default boolean isFilled(int cell) {
        return !Column.isMissing(text(cell));
    }

    /** How many cells hold a number. */
    default int numbers(NumberStyle style) {
        int count = 0;
        for (int cell = 0; cell < size(); cell++) {
            count += Double.isNaN(number(cell, style)) ? 0 : 1;
        }
        return count;
    }
}
