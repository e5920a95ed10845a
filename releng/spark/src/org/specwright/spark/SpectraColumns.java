package org.specwright.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Numbers;

/**
 * Where the spectrum stands in a row.
 *
 * @param packed whether all of it is in the one column
 * @param corrupt the column in which Spark puts a line that does not fit its heading, or −1
 */
record SpectraColumns(Axis axis, int[] columns, boolean packed, int corrupt) {
    static final String CORRUPT = "_corrupt_record";

    static SpectraColumns of(StructType schema, String inputCol, String unit, Axis model) {
        List<String> names = List.of(schema.fieldNames());
        int corrupt = names.indexOf(CORRUPT);
        if (!inputCol.isEmpty()) {
            DataType type = schema.fields()[indexOf(inputCol, names)].dataType();
            if (!(type instanceof ArrayType) && !type.equals(SQLDataTypes.VectorType())) {
                throw new InputException("The column \"" + inputCol + "\" holds no arrays or vectors.");
            }
            return new SpectraColumns(model, new int[] {names.indexOf(inputCol)}, true, corrupt);
        }
        if (!model.names().isEmpty()) {
            return new SpectraColumns(
                    model,
                    model.names().stream()
                            .mapToInt(name -> indexOf(name, names))
                            .toArray(),
                    false,
                    corrupt);
        }
        double[] positions = names.stream().mapToDouble(Numbers::parse).toArray();
        int[] columns = IntStream.range(0, positions.length)
                .filter(column -> Double.isFinite(positions[column]))
                .boxed()
                .sorted(Comparator.comparingDouble(column -> positions[column]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (columns.length == 0) {
            throw new InputException(
                    "No column is named by a position, such as 1100. Name the column that holds the spectra.");
        }
        AxisUnit own = unit.isEmpty()
                ? model.unit()
                : AxisUnit.ofSymbol(unit)
                        .orElseThrow(() -> new InputException("The unit is nm, um or cm-1, not \"" + unit + "\"."));
        return new SpectraColumns(
                Axis.of(
                        own,
                        Arrays.stream(columns)
                                .mapToDouble(column -> positions[column])
                                .toArray()),
                columns,
                false,
                corrupt);
    }

    /** An {@code InputException} says what is wrong with the row. */
    double[] read(Row row) {
        if (corrupt >= 0 && !row.isNullAt(corrupt)) {
            throw new InputException("The line has more or fewer cells than the heading.");
        }
        if (!packed) {
            return Arrays.stream(columns)
                    .mapToDouble(column -> number(row.get(column)))
                    .toArray();
        }
        if (row.isNullAt(columns[0])) {
            throw new InputException("The row has no spectrum.");
        }
        double[] values = row.get(columns[0]) instanceof Vector vector
                ? vector.toArray()
                : row.getList(columns[0]).stream()
                        .mapToDouble(SpectraColumns::number)
                        .toArray();
        if (values.length != axis.size()) {
            throw new InputException("The spectrum has " + values.length + " values, but the model's axis has "
                    + axis.size() + " points.");
        }
        return values;
    }

    private static double number(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        String text = cell == null ? "" : cell.toString().strip();
        double value = Numbers.parse(text);
        if (Double.isNaN(value) && !org.specwright.core.data.Column.isMissing(text)) {
            throw new InputException("\"" + text + "\" is not a number.");
        }
        return value;
    }

    private static int indexOf(String name, List<String> names) {
        if (!names.contains(name)) {
            throw new InputException("There is no column \"" + name + "\".");
        }
        return names.indexOf(name);
    }
}
