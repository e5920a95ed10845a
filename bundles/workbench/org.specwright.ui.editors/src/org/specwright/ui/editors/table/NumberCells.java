package org.specwright.ui.editors.table;

import java.util.AbstractList;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.text.Numbers;

/** Numbers as cells with every digit, each written only when it is asked for. NaN is an empty cell. */
final class NumberCells extends AbstractList<String> {
    private final double[] values;

    NumberCells(double[] values) {
        this.values = values.clone();
    }

    @Override
    public String get(int line) {
        return Double.isNaN(values[line]) ? "" : Numbers.exact(values[line]);
    }

    double value(int line) {
        return values[line];
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberCells cells ? Arrays.equals(values, cells.values) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
