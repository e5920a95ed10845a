package org.specwright.io.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.AxisUnit;
import org.specwright.io.matlab.internal.MatValue.Fields;
import org.specwright.io.spi.UnitGuess;

/**
 * The variables of a MAT-file by kind. The fields of a structure count as variables named {@code structure.field}.
 *
 * @param lists the character matrices and cell arrays
 */
record Workspace(List<Table> tables, Map<String, List<String>> lists) {
    /** A plain matrix with fewer columns is taken for properties. */
    static final int FEWEST_POINTS = 20;

    /** Each is compared with every other. */
    private static final int MOST_MATRICES = 2000;

    private static final Pattern AXIS_NAME =
            Pattern.compile("(?i)wave|lambda|axis|freq|band|(^|[._])(wl|wls|wn|wv|wvl|nm|cm|cm1|cm_1)([._\\d]|$)");

    static Workspace of(Fields variables) {
        Workspace workspace = new Workspace(new ArrayList<>(), new LinkedHashMap<>());
        workspace.add("", variables);
        if (workspace.tables.size() > MOST_MATRICES) {
            throw new InputException(workspace.tables.size() + " matrices are past the limit of " + MOST_MATRICES
                    + ". Save the spectra as one matrix in a file of their own.");
        }
        return workspace;
    }

    /** What could be read as spectra, the likeliest first, and among equals in the order of the file. */
    List<Table> candidates() {
        return tables.stream()
                .filter(table -> table.matrix().values().length > 1)
                .collect(Collectors.groupingBy(this::doubt, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The vectors that could be an axis of so many points, the likeliest first. */
    List<Table> axes(Table spectra, int points) {
        return tables.stream()
                .filter(table -> table.matrix().values().length == points
                        && !table.name().equals(spectra.name())
                        && isMonotonic(table))
                .sorted(Comparator.comparing((Table table) -> !isNamedAsAxis(table))
                        .thenComparing(table -> !hasWavelengths(table)))
                .toList();
    }

    /** Whether the file gives reason to take each column of a plain matrix for a spectrum. */
    boolean holdsSpectraInColumns(Table table) {
        boolean namedForColumns = axes(table, table.columns()).stream().anyMatch(Workspace::isNamedAsAxis);
        List<Table> forRows = axes(table, table.rows());
        // Sorted reference values and sample numbers rise too, but wavelengths start higher.
        boolean wavelengthsForRows = table.rows() > table.columns()
                && axes(table, table.columns()).stream().noneMatch(Workspace::hasWavelengths)
                && forRows.stream().anyMatch(Workspace::hasWavelengths);
        return table.isPlain()
                && (table.columns() == 1
                        || !namedForColumns
                                && (wavelengthsForRows || forRows.stream().anyMatch(Workspace::isNamedAsAxis)));
    }

    private int doubt(Table table) {
        if (table.isPlain() && table.matrix().isVector()) {
            return isMonotonic(table) && (isNamedAsAxis(table) || hasWavelengths(table)) ? 4 : 3;
        }
        boolean wide = table.columns() >= FEWEST_POINTS
                && table.variableNames().isEmpty()
                && tables.stream().noneMatch(other -> isFarNarrower(table, other));
        if (table.positions().length > 0 || wide || holdsSpectraInColumns(table)) {
            return 0;
        }
        return table.columns() >= FEWEST_POINTS || !axes(table, table.columns()).isEmpty() ? 1 : 2;
    }

    /** As many properties are, beside the spectra of the same samples. */
    static boolean isFarNarrower(Table table, Table other) {
        return other.rows() == table.rows() && other.columns() > 4L * table.columns();
    }

    /** Sorted reference values rise too, so a vector needs the name or the range of an axis to be taken unasked. */
    static boolean looksLikeAxis(Table vector, Table spectra) {
        return isNamedAsAxis(vector) || hasWavelengths(vector) || spectra.rows() != spectra.columns();
    }

    private static boolean isNamedAsAxis(Table table) {
        return AXIS_NAME.matcher(table.name()).find();
    }

    private static boolean hasWavelengths(Table vector) {
        double[] sorted = Arrays.stream(vector.matrix().values()).sorted().toArray();
        return sorted.length >= FEWEST_POINTS && UnitGuess.of(sorted) != AxisUnit.NONE && sorted[0] > 100;
    }

    private static boolean isMonotonic(Table table) {
        double[] values = table.matrix().values();
        double direction = Math.signum(values[values.length - 1] - values[0]);
        return table.isPlain()
                && table.matrix().isVector()
                && values.length > 1
                && IntStream.range(1, values.length).allMatch(i -> direction * (values[i] - values[i - 1]) > 0);
    }

    private void add(String prefix, Fields fields) {
        fields.byName().forEach((field, value) -> {
            String name = prefix + field;
            Optional<Table> table = Table.of(name, value);
            if (table.isPresent()) {
                tables.add(table.get());
            } else if (value instanceof Fields inner) {
                add(name + ".", inner);
            } else if (!value.texts().stream().allMatch(String::isBlank)) {
                lists.put(name, value.texts());
            }
        });
    }
}
