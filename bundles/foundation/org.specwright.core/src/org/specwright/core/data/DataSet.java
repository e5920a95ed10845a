package org.specwright.core.data;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.text.Words;

/** Spectra, and beside them columns with a cell for each spectrum. */
public record DataSet(Spectra spectra, List<Column> columns) {
    /** The column that holds each row's {@link Role}. */
    public static final String SET_COLUMN = "set";

    /** The column in which a reader proposes a pretreatment, written as on the command line. */
    public static final String OFFERED_STEP_COLUMN = "offered step";

    private static final String SAMPLE = "sample";

    public DataSet {
        columns = List.copyOf(columns);
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            if (column.cells().size() != spectra.count()) {
                throw new IllegalArgumentException("Column " + column.name() + " has "
                        + column.cells().size() + " cells for " + spectra.count() + " spectra");
            }
            if (!seen.add(column.name())) {
                throw new InputException("Two columns are named \"" + column.name() + "\". Rename one.");
            }
        }
    }

    /** The number of rows. */
    public int count() {
        return spectra.count();
    }

    /** The column of that name, or else the only one that differs from it in letter case or outer spaces alone. */
    public Optional<Column> find(String name) {
        List<Column> alike = columns.stream()
                .filter(column -> column.name().strip().equalsIgnoreCase(name.strip()))
                .toList();
        return alike.stream()
                .filter(column -> alike.size() == 1 || column.name().equals(name))
                .findFirst();
    }

    /** What {@link #labels} can group rows by: the columns, after "sample" if names repeat. */
    public List<String> labelNames() {
        boolean byName = find(SAMPLE).isEmpty() && Set.copyOf(spectra.names()).size() < count();
        return Stream.concat(
                        byName ? Stream.of(SAMPLE) : Stream.<String>empty(),
                        columns.stream().map(Column::name))
                .toList();
    }

    /** As {@link #column}, but "sample" gives the sample names unless a column is called so. */
    public Column labels(String name) {
        return name.strip().equalsIgnoreCase(SAMPLE) && find(name).isEmpty()
                ? new Column(name, spectra.names())
                : column(name);
    }

    /** As {@link #find}, but the lack of the column is an error that lists the others. */
    public Column column(String name) {
        if (find(name).isEmpty() && spectra.axis().names().stream().anyMatch(name.strip()::equalsIgnoreCase)) {
            throw new InputException(Note.warning(
                            "\"" + name
                                    + "\" was read as one of the variables, since the header has no axis. Name the first and last heading of the spectrum when importing.")
                    .settledBy(Remedy.Choice.READER_SETTING, "variables=FIRST..LAST"));
        }
        return find(name)
                .orElseThrow(() -> new InputException("There is no column \"" + name + "\". "
                        + (columns.isEmpty()
                                ? "The data hold spectra only."
                                : "The columns are: "
                                        + Words.list(
                                                columns.stream()
                                                        .map(Column::name)
                                                        .toList(),
                                                30) + ".")));
    }

    /**
     * The roles that the {@code set} column gives. Without one, every row calibrates. A row in a set of any other name
     * is left out of everything, as an outlier is; but a column that names no role at all is an error.
     */
    public List<Role> roles() {
        List<String> cells = setCells();
        if (!namesARole(cells)) {
            IntStream.range(0, count())
                    .filter(row -> !cells.get(row).isBlank())
                    .findFirst()
                    .ifPresent(row -> {
                        throw new InputException("Sample \"" + spectra.names().get(row) + "\" has \"" + cells.get(row)
                                + "\" in the column \"set\". "
                                + "Write calibration, validation, test, outlier or negative, or rename the column.");
                    });
        }
        return cells.stream().map(cell -> Role.parse(cell).orElse(Role.OUTLIER)).toList();
    }

    /** A row that stays left out keeps the name of its own set. */
    public DataSet withRoles(List<Role> roles) {
        List<String> old = setCells();
        boolean keep = namesARole(old) && roles.stream().anyMatch(role -> role != Role.OUTLIER);
        List<String> cells = IntStream.range(0, roles.size())
                .mapToObj(row -> keep
                                && roles.get(row) == Role.OUTLIER
                                && Role.parse(old.get(row)).isEmpty()
                        ? old.get(row)
                        : roles.get(row).text())
                .toList();
        return with(new Column(find(SET_COLUMN).map(Column::name).orElse(SET_COLUMN), cells));
    }

    /** Replaces the column of the same name, or adds it at the end. */
    public DataSet with(Column column) {
        Map<String, Column> byName = new LinkedHashMap<>();
        columns.forEach(old -> byName.put(old.name(), old));
        byName.put(column.name(), column);
        return new DataSet(spectra, List.copyOf(byName.values()));
    }

    /** Other spectra of the same samples. */
    public DataSet with(Spectra other) {
        return new DataSet(other, columns);
    }

    public DataSet select(int[] rows) {
        return new DataSet(
                spectra.select(rows),
                columns.stream().map(column -> column.select(rows)).toList());
    }

    private List<String> setCells() {
        return find(SET_COLUMN).map(Column::cells).orElse(Collections.nCopies(count(), ""));
    }

    private static boolean namesARole(List<String> cells) {
        return cells.stream()
                .anyMatch(cell -> !cell.isBlank() && Role.parse(cell).isPresent());
    }
}
