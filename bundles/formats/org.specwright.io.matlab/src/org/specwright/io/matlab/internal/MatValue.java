package org.specwright.io.matlab.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.specwright.core.text.Numbers;

/** A MATLAB array, as far as spectra need it. */
sealed interface MatValue {
    MatValue NOTHING = new Unread();

    /** A real matrix, stored column by column. */
    record Numeric(int rows, int columns, double[] values) implements MatValue {
        double get(int row, int column) {
            return values[column * rows + row];
        }

        double[] column(int column) {
            return Arrays.copyOfRange(values, column * rows, (column + 1) * rows);
        }

        boolean isVector() {
            return rows == 1 || columns == 1;
        }

        Numeric transposed() {
            double[] turned = new double[values.length];
            Arrays.setAll(turned, i -> get(i / columns, i % columns));
            return new Numeric(columns, rows, turned);
        }
    }

    /** The rows of a character matrix. */
    record Characters(List<String> rows) implements MatValue {}

    /** A cell array. Dimensions past the second go on as further columns. */
    record Cells(int rows, List<MatValue> cells) implements MatValue {
        int columns() {
            return rows == 0 ? 0 : cells.size() / rows;
        }

        MatValue get(int row, int column) {
            return row < rows && column < columns() ? cells.get(column * rows + row) : NOTHING;
        }
    }

    /** A single structure or object, or the variables of a file. */
    record Fields(Map<String, MatValue> byName) implements MatValue {
        MatValue get(String name) {
            return byName.getOrDefault(name, NOTHING);
        }
    }

    /** An empty array, or one that is sparse, complex, of three dimensions or of a class such as table. */
    record Unread() implements MatValue {}

    /** All numbers, column by column; none if this is no matrix. */
    default double[] numbers() {
        return this instanceof Numeric matrix ? matrix.values() : new double[0];
    }

    /** The first row of a character matrix, or a single number; else empty. */
    default String text() {
        if (this instanceof Characters characters) {
            return characters.rows().get(0);
        }
        return numbers().length == 1 && Double.isFinite(numbers()[0]) ? Numbers.exact(numbers()[0]) : "";
    }

    /** The rows of a character matrix, or the texts in a cell array. */
    default List<String> texts() {
        if (this instanceof Cells array) {
            return array.cells().stream().map(MatValue::text).toList();
        }
        return this instanceof Characters characters ? characters.rows() : List.of();
    }

    default Cells asCells() {
        return this instanceof Cells array ? array : new Cells(0, List.of());
    }
}
