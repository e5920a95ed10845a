package org.specwright.io.table.internal;

import org.specwright.io.spi.CsvRows;

/** A line of delimited text. Its cells share one array, so that numbers are read without making strings. */
abstract sealed class LineRow implements Row permits TextRow, PlainRow {

    private final long line;

    LineRow(long line) {
        this.line = line;
    }

    /** Whether a character is dropped from the ends of a cell. */
    static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\uFEFF' || c == '\u200b';
    }

    /** A cell that the line has, without its quotation marks and outer blanks. */
    abstract String content(int cell);

    /** What {@link NumberStyle#parsePlain} makes of a cell that the line has. */
    abstract double plainNumber(int cell, NumberStyle style);

    @Override
    public String text(int cell) {
        if (cell >= size()) {
            return "";
        }
        String text = content(cell);
        // ="007" is how exports keep Excel from dropping the zeros.
        boolean wrapped = text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return wrapped ? text.substring(2, text.length() - 1) : CsvRows.unguarded(text);
    }

    @Override
    public double number(int cell, NumberStyle style) {
        double value = cell < size() ? plainNumber(cell, style) : Double.NaN;
        return Double.isNaN(value) ? style.parse(text(cell)) : value;
    }

    @Override
    public boolean isFilled(int cell) {
        return cell < size() && !Double.isNaN(plainNumber(cell, NumberStyle.POINT)) || Row.super.isFilled(cell);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String place() {
        return "line " + line;
    }

    @Override
    public String place(int cell) {
        return place() + ", column " + (cell + 1);
    }
}
