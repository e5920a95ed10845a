package org.specwright.io.table.internal;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A row in which some cells are those of another row. */
record Patched(Row row, Row other, IntPredicate fromOther) implements Row {

    @Override
    public int size() {
        return Math.max(
                row.size(),
                IntStream.range(row.size(), other.size())
                                .filter(fromOther)
                                .max()
                                .orElse(-1)
                        + 1);
    }

    @Override
    public String text(int cell) {
        return of(cell).text(cell);
    }

    @Override
    public boolean isStoredNumber(int cell) {
        return of(cell).isStoredNumber(cell);
    }

    @Override
    public double number(int cell, NumberStyle style) {
        return of(cell).number(cell, style);
    }

    @Override
    public boolean wasTrimmed(int cell) {
        return of(cell).wasTrimmed(cell);
    }

    @Override
    public boolean mayEndEarly() {
        return row.mayEndEarly();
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
        return row.place(cell);
    }

    private Row of(int cell) {
        return fromOther.test(cell) ? other : row;
    }
}
