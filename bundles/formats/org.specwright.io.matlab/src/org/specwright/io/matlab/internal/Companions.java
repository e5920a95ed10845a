package org.specwright.io.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.Limits;
import org.specwright.linalg.Vectors;

/** The sample names and the columns that the other variables of a MAT-file give to a table of spectra. */
final class Companions {
    private static final Pattern SAMPLE_NAMES = Pattern.compile("(?i)sample|name|label|(^|[._])ids?$");
    private static final int MOST_PROPERTIES = 100;

    private final Table spectra;
    private final Notes notes;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> origins = new ArrayList<>();
    private List<String> names;

    /** {@code axis} names the variable that is in use as the axis, if any. */
    Companions(Workspace workspace, Table spectra, String axis, Notes notes) {
        this.spectra = spectra;
        this.notes = notes;
        names = spectra.sampleNames();
        workspace.tables().stream()
                .filter(table ->
                        !table.name().equals(spectra.name()) && !table.name().equals(axis))
                .map(table -> table.isPlain() && table.rows() != spectra.rows() && fitsTurned(table)
                        ? table.transposed()
                        : table)
                .filter(this::holdsProperties)
                .forEach(this::addProperties);
        workspace.lists().forEach(this::addList);
        if (!origins.isEmpty()) {
            notes.add("Took columns from " + Words.list(new LinkedHashSet<>(origins))
                    + ", with a row for each spectrum.");
        }
        spectra.sampleColumns().forEach(column -> add(spectra.name(), column));
        markExcluded();
    }

    String name(int row) {
        return names.isEmpty() || names.get(row).isEmpty() ? Integer.toString(row + 1) : names.get(row);
    }

    /** The facts of each row. A name that several variables use gets that of its variable in front. */
    List<Facts> facts() {
        Limits.values(spectra.rows(), columns.size());
        Map<String, Long> uses = columns.stream().collect(Collectors.groupingBy(Column::name, Collectors.counting()));
        List<Facts> rows = Stream.generate(Facts::new).limit(spectra.rows()).toList();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String name =
                    uses.getOrDefault(column.name(), 0L) > 1 ? origins.get(i) + "." + column.name() : column.name();
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).add(name, column.cells().get(row));
            }
        }
        return rows;
    }

    private boolean fitsTurned(Table table) {
        return table.columns() == spectra.rows() && table.rows() < Workspace.FEWEST_POINTS && spectra.rows() > 1;
    }

    private boolean holdsProperties(Table table) {
        boolean marked = !table.variableNames().isEmpty() || Workspace.isFarNarrower(table, spectra);
        int most = marked ? MOST_PROPERTIES : Workspace.FEWEST_POINTS - 1;
        return table.rows() == spectra.rows()
                && table.columns() <= most
                && (table.positions().length == 0 || !table.variableNames().isEmpty())
                && table.columns() != spectra.columns();
    }

    private void addProperties(Table table) {
        Optional<int[]> rows = rowsOf(table.sampleNames());
        if (rows.isEmpty()) {
            notes.add("Left out " + table.name() + ", whose sample names differ from those of the spectra.");
            return;
        }
        List<String> labels = table.variableNames();
        for (int i = 0; i < table.columns(); i++) {
            String numbered = table.columns() == 1 ? table.name() : table.name() + "_" + (i + 1);
            String name = labels.isEmpty() || labels.get(i).isEmpty() ? numbered : labels.get(i);
            add(table.name(), Column.ofNumbers(name, table.matrix().column(i)).select(rows.get()));
        }
    }

    /** The row for each spectrum: by name where both have names, or else in order. */
    private Optional<int[]> rowsOf(List<String> others) {
        List<String> own = spectra.sampleNames();
        if (own.isEmpty() || others.isEmpty() || own.equals(others)) {
            return Optional.of(Vectors.indices(spectra.rows()));
        }
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, others.size()).forEach(row -> rows.put(others.get(row), row));
        return rows.size() == others.size() && rows.keySet().containsAll(own)
                ? Optional.of(own.stream()
                        .mapToInt(name -> rows.getOrDefault(name, 0))
                        .toArray())
                : Optional.empty();
    }

    private void addList(String variable, List<String> texts) {
        if (texts.size() != spectra.rows()) {
            return;
        }
        if (names.isEmpty() && SAMPLE_NAMES.matcher(variable).find()) {
            names = texts;
        } else {
            add(variable, new Column(variable, texts));
        }
    }

    private void markExcluded() {
        int[] excluded = spectra.excludedSamples();
        if (excluded.length > 0) {
            List<String> roles = new ArrayList<>(Collections.nCopies(spectra.rows(), Role.CALIBRATION.text()));
            Arrays.stream(excluded).forEach(row -> roles.set(row, Role.OUTLIER.text()));
            add(spectra.name(), new Column(DataSet.SET_COLUMN, roles));
            notes.add("Marked " + Words.count(excluded.length, "excluded sample") + " as outlier.");
        }
        if (spectra.excludedVariables().length > 0) {
            notes.add("Kept " + Words.count(spectra.excludedVariables().length, "point")
                    + " that the DataSet object excludes. A range step can remove them.");
        }
    }

    private void add(String origin, Column column) {
        origins.add(origin);
        columns.add(column);
    }
}
