package org.specwright.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Averages the replicates of each sample into one row. */
public final class Averaging {
    /** What the sample names are called among the {@link #keys}. */
    public static final String SAMPLE_NAMES = "sample name";

    /**
     * @param rows those that are averaged
     */
    private record Group(String name, int[] rows, Role role) {}

    private final DataSet data;
    private final List<Role> roles;
    private final Notes notes;
    private final List<String> leftOut = new ArrayList<>();

    private Averaging(DataSet data, Notes notes) {
        this.data = data;
        this.roles = data.roles();
        this.notes = notes;
    }

    /**
     * A data set with a row for each group, named after it. Replicates that are marked as outliers or lack values are
     * left out of the mean, unless the group has no others.
     *
     * @param key the column whose equal cells mark replicates
     */
    public static DataSet replicates(DataSet data, Column key, Notes notes) {
        return new Averaging(data, notes).average(key);
    }

    /** The columns that could mark replicates, since cells repeat in them. The sample names come first if they do. */
    public static List<Column> keys(DataSet data) {
        return Stream.concat(Stream.of(new Column(SAMPLE_NAMES, data.spectra().names())), data.columns().stream())
                .filter(column -> !column.name().strip().equalsIgnoreCase(DataSet.SET_COLUMN))
                .filter(column -> members(data, column).size() < data.count())
                .toList();
    }

    private static List<int[]> members(DataSet data, Column key) {
        return Samples.grouped(new DataSet(data.spectra(), List.of(key)), Optional.of(key.name()))
                .groups();
    }

    private DataSet average(Column key) {
        List<int[]> members = members(data, key);
        if (members.size() == data.count()) {
            throw new InputException("No two rows have the same \"" + key.name()
                    + "\", so there is nothing to average. Choose the column that names each replicate's sample.");
        }
        List<Group> groups = members.stream().map(rows -> group(rows, key)).toList();
        if (!leftOut.isEmpty()) {
            notes.add("Left out of the means, as outliers or for missing values: " + Words.list(leftOut) + ".");
        }
        Spectra raw = data.spectra();
        Matrix means = Matrix.ofRows(groups.stream()
                .map(group -> raw.values().selectRows(group.rows()).columnMeans())
                .toArray(double[][]::new));
        Spectra spectra = new Spectra(
                raw.axis(), raw.signal(), groups.stream().map(Group::name).toList(), means);
        return new DataSet(
                spectra,
                data.columns().stream().map(column -> merged(column, groups)).toList());
    }

    private Group group(int[] members, Column key) {
        String cell = key.cells().get(members[0]);
        String name = Column.isMissing(cell) ? data.spectra().names().get(members[0]) : cell.strip();
        int[] included = preferring(members, row -> roles.get(row) != Role.OUTLIER);
        List<Role> distinct =
                Arrays.stream(included).mapToObj(roles::get).distinct().toList();
        if (distinct.size() > 1) {
            throw new InputException("The replicates of \"" + name + "\" have different roles: "
                    + Words.list(distinct.stream().map(Role::text).toList())
                    + ". Give them one role, or split again with the replicates kept together.");
        }
        int[] rows = preferring(
                included, row -> Vectors.isFinite(data.spectra().values().row(row)));
        Arrays.stream(members)
                .filter(row -> Arrays.binarySearch(rows, row) < 0)
                .forEach(row -> leftOut.add(data.spectra().names().get(row)));
        return new Group(name, rows, distinct.get(0));
    }

    private static int[] preferring(int[] rows, IntPredicate wanted) {
        int[] preferred = Arrays.stream(rows).filter(wanted).toArray();
        return preferred.length > 0 ? preferred : rows;
    }

    private Column merged(Column column, List<Group> groups) {
        if (column.name().strip().equalsIgnoreCase(DataSet.SET_COLUMN)) {
            return new Column(
                    column.name(),
                    groups.stream().map(group -> group.role().text()).toList());
        }
        List<String> cells = new ArrayList<>();
        List<String> averaged = new ArrayList<>();
        List<String> emptied = new ArrayList<>();
        for (Group group : groups) {
            List<String> filled = column.select(group.rows()).cells().stream()
                    .filter(cell -> !Column.isMissing(cell))
                    .map(String::strip)
                    .toList();
            double[] numbers = filled.stream().mapToDouble(Numbers::parse).toArray();
            if (filled.stream().distinct().count() <= 1) {
                cells.add(filled.isEmpty() ? "" : filled.get(0));
            } else if (Vectors.isFinite(numbers)) {
                cells.add(Numbers.rounded(Vectors.mean(numbers), 14));
                averaged.add(group.name());
            } else {
                cells.add("");
                emptied.add(group.name());
            }
        }
        noteDifference(column, averaged, "Their mean is taken.");
        noteDifference(column, emptied, "It is left empty there.");
        return column.withCells(cells);
    }

    private void noteDifference(Column column, List<String> names, String consequence) {
        if (!names.isEmpty()) {
            notes.add("\"" + column.name() + "\" differs between the replicates of " + Words.list(names, 3) + ". "
                    + consequence);
        }
    }
}
