package org.specwright.io.table.internal;

/** A row of a table that does not start in the first column, without the empty columns in front of it. */
record Indented(Row row, int margin) implements Row {

    @Override
    public int size() {
        return Math.max(0, row.size() - margin);
    }

    @Override
    public String text(int cell) {
        return row.text(margin + cell);
    }

    @Override
    public boolean isStoredNumber(int cell) {
        return row.isStoredNumber(margin + cell);
    }

    @Override
    public boolean mayEndEarly() {
        return row.mayEndEarly();
    }

    @Override
    public double number(int cell, NumberStyle style) {
        return row.number(margin + cell, style);
    }

    @Override
    public long line() {
        return row.line();
    }

    @Override
    public String place() {
        return row.place();
    }

    @Override
    public String place(int cell) {
        return row.place(margin + cell);
    }

    @Override
    public boolean isPercent(int cell) {
        return row.isPercent(margin + cell);
    }
}
