package org.specwright.io.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.data.Column;
import org.specwright.io.matlab.internal.MatValue.Cells;
import org.specwright.io.matlab.internal.MatValue.Fields;
import org.specwright.io.matlab.internal.MatValue.Numeric;
import org.specwright.linalg.Vectors;

/**
 * A matrix in a MAT-file, which may hold spectra or their properties.
 *
 * @param dataSet the fields of the Eigenvector DataSet object that it belongs to; none for a plain matrix
 */
record Table(String name, Numeric matrix, Fields dataSet) {
    // The modes of a DataSet object, which are the rows of its cell arrays.
    private static final int SAMPLES = 0;
    private static final int VARIABLES = 1;

    static Optional<Table> of(String name, MatValue value) {
        if (value instanceof Numeric matrix) {
            return Optional.of(new Table(name, matrix, new Fields(Map.of())));
        }
        return value instanceof Fields fields
                        && fields.get("data") instanceof Numeric matrix
                        && fields.get("axisscale") instanceof Cells
                ? Optional.of(new Table(name, matrix, fields))
                : Optional.empty();
    }

    boolean isPlain() {
        return dataSet.byName().isEmpty();
    }

    int rows() {
        return matrix.rows();
    }

    int columns() {
        return matrix.columns();
    }

    Table transposed() {
        return new Table(name, matrix.transposed(), dataSet);
    }

    /** The DataSet's own axis; empty if it has none. */
    double[] positions() {
        double[] positions = field("axisscale").get(VARIABLES, 0).numbers();
        return positions.length == columns() ? positions : new double[0];
    }

    String axisLabel() {
        return field("axisscale").get(VARIABLES, 1).text();
    }

    /** A name for each row, or none at all. */
    List<String> sampleNames() {
        return labels(SAMPLES, 0, rows());
    }

    /** A name for each column, or none at all. */
    List<String> variableNames() {
        return labels(VARIABLES, 0, columns());
    }

    /** The further labels, the classes and the axis scales of the samples. Each set is a pair: values, then a name. */
    List<Column> sampleColumns() {
        List<Column> columns = new ArrayList<>();
        for (int set = 1; 2 * set < field("label").columns(); set++) {
            columns.add(new Column(setName("label", set), labels(SAMPLES, set, rows())));
        }
        for (int set = 0; 2 * set < field("class").columns(); set++) {
            columns.add(new Column(setName("class", set), classes(set)));
        }
        for (int set = 0; 2 * set < field("axisscale").columns(); set++) {
            columns.add(Column.ofNumbers(
                    setName("axisscale", set),
                    field("axisscale").get(SAMPLES, 2 * set).numbers()));
        }
        return columns.stream()
                .filter(column -> column.cells().size() == rows())
                .toList();
    }

    int[] excludedSamples() {
        return excluded(SAMPLES, rows());
    }

    int[] excludedVariables() {
        return excluded(VARIABLES, columns());
    }

    private int[] excluded(int mode, int count) {
        // Early versions call the field "includ".
        Cells include = field(dataSet.byName().containsKey("include") ? "include" : "includ");
        int[] included = Arrays.stream(include.get(mode, 0).numbers())
                .mapToInt(number -> (int) number - 1)
                .filter(index -> index >= 0 && index < count)
                .toArray();
        return included.length == 0 ? new int[0] : Vectors.complement(included, count);
    }

    private List<String> labels(int mode, int set, int count) {
        List<String> labels = field("label").get(mode, 2 * set).texts();
        return labels.size() == count ? labels.stream().map(String::strip).toList() : List.of();
    }

    private List<String> classes(int set) {
        Cells lookup = field("classlookup").get(SAMPLES, set).asCells();
        Map<String, String> names = new HashMap<>();
        for (int row = 0; row < lookup.rows(); row++) {
            names.put(lookup.get(row, 0).text(), lookup.get(row, 1).text());
        }
        return Column.ofNumbers("", field("class").get(SAMPLES, 2 * set).numbers()).cells().stream()
                .map(number -> names.getOrDefault(number, number))
                .toList();
    }

    private String setName(String field, int set) {
        String given = field(field).get(SAMPLES, 2 * set + 1).text().strip();
        return !given.isEmpty() ? given : set == 0 ? field : field + " " + (set + 1);
    }

    private Cells field(String field) {
        return dataSet.get(field).asCells();
    }
}
