package org.specwright.io.table.internal;

import java.util.List;

/** One column of some rows, seen as a row. Spectra in columns are read through it by the code for rows. */
record ColumnView(List<Row> rows, int column) implements Row {

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public String text(int cell) {
        return cell < rows.size() ? rows.get(cell).text(column) : "";
    }

    @Override
    public boolean isStoredNumber(int cell) {
        return cell < rows.size() && rows.get(cell).isStoredNumber(column);
    }

    @Override
    public double number(int cell, NumberStyle style) {
        return cell < rows.size() ? rows.get(cell).number(column, style) : Double.NaN;
    }

    @Override
    public long line() {
        return column + 1L;
    }

    @Override
    public String place() {
        return "column " + line();
    }

    @Override
    public String place(int cell) {
        return rows.get(cell).place(column);
    }

    @Override
    public boolean isPercent(int cell) {
        return cell < rows.size() && rows.get(cell).isPercent(column);
    }
}
