package org.specwright.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.formula.Formula;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** Changes to the names, cells and columns of a data set. Each gives a new data set, or is refused as a whole. */
public final class Edits {
    private Edits() {}

    /** The {@code set} column, made if there is none, with a word in each empty cell. */
    public static Column setColumn(DataSet data) {
        Column column = data.find(DataSet.SET_COLUMN).orElse(empty(DataSet.SET_COLUMN, data));
        return new Column(
                column.name(),
                column.cells().stream()
                        .map(cell -> cell.isBlank() ? Role.CALIBRATION.text() : cell)
                        .toList());
    }

    public static DataSet mark(DataSet data, int[] rows, Role role) {
        return data.with(replaced(
                setColumn(data),
                Arrays.stream(rows).boxed().collect(Collectors.toMap(row -> row, row -> role.text()))));
    }

    public static DataSet rename(DataSet data, Map<Integer, String> namesByRow) {
        if (namesByRow.values().stream().anyMatch(String::isBlank)) {
            throw new InputException("A sample needs a name.");
        }
        Spectra old = data.spectra();
        List<String> names = replaced(new Column("", old.names()), namesByRow).cells();
        return data.with(new Spectra(old.axis(), old.signal(), names, old.values()));
    }

    /** Writes what was typed or pasted into a column, which is added if there is none of that name. */
    public static DataSet write(DataSet data, String name, Map<Integer, String> textByRow, Notes notes) {
        if (name.strip().equalsIgnoreCase(DataSet.SET_COLUMN)) {
            return data.with(replaced(setColumn(data), mapped(textByRow, Edits::roleText)));
        }
        Column before = data.find(name).orElseGet(() -> empty(freeName(data, name), data));
        if (data.find(name).isEmpty()) {
            notes.add("Added the column \"" + before.name() + "\".");
        }
        long emptied = textByRow.entrySet().stream()
                .filter(cell -> cell.getValue().isBlank()
                        && !before.cells().get(cell.getKey()).isBlank())
                .count();
        if (emptied > 0) {
            notes.add("Emptied " + Words.count(emptied, "cell") + " of \"" + before.name() + "\".");
        }
        Column numbers = replaced(before, mapped(textByRow, Edits::withDecimalPoint));
        if (!before.isNumeric() && !numbers.isNumeric()) {
            return data.with(replaced(before, textByRow));
        }
        noteReading(before.name(), textByRow.values(), notes);
        return data.with(numbers);
    }

    public static DataSet addColumn(DataSet data, String name) {
        return data.with(empty(freeName(data, name), data));
    }

    public static DataSet removeColumn(DataSet data, String name) {
        return new DataSet(
                data.spectra(),
                data.columns().stream()
                        .filter(column -> !column.name().equals(name))
                        .toList());
    }

    public static DataSet renameColumn(DataSet data, String name, String other) {
        String free = freeName(removeColumn(data, name), other);
        return new DataSet(
                data.spectra(),
                data.columns().stream()
                        .map(column -> column.name().equals(name) ? column.renamed(free) : column)
                        .toList());
    }

    /** Adds a computed column. It never takes the place of one that is there. */
    public static DataSet compute(DataSet data, Formula formula, Notes notes) {
        freeName(data, formula.name());
        return data.with(formula.over(data, notes));
    }

    /** A sentence on the cells that were empty before and hold something after. */
    public static String gain(DataSet before, DataSet after) {
        List<String> gains = new ArrayList<>();
        for (Column column : after.columns()) {
            long count = filled(column)
                    - before.find(column.name()).map(Edits::filled).orElse(0L);
            if (count > 0) {
                gains.add(Words.count(count, "value") + " of " + column.name());
            }
        }
        return gains.isEmpty() ? "No value is new." : "New: " + Words.list(gains) + ".";
    }

    private static long filled(Column column) {
        return column.cells().stream().filter(cell -> !Column.isMissing(cell)).count();
    }

    private static String freeName(DataSet data, String name) {
        String bare = name.strip();
        if (bare.isEmpty()) {
            throw new InputException("A column needs a name.");
        }
        if (bare.equalsIgnoreCase("sample")
                || data.columns().stream()
                        .anyMatch(column -> column.name().strip().equalsIgnoreCase(bare))) {
            throw new InputException("There is a column \"" + bare + "\" already. Choose another name.");
        }
        return bare;
    }

    private static void noteReading(String column, Collection<String> texts, Notes notes) {
        Optional<String> comma = texts.stream()
                .filter(text -> text.contains(",") && isTypedNumber(text))
                .findFirst();
        Optional<String> point = texts.stream()
                .filter(text -> text.contains(".") && isTypedNumber(text))
                .findFirst();
        if (comma.isPresent() && point.isPresent()) {
            throw new InputException(
                    "\"" + column + "\" would get both " + comma.get() + " and " + point.get()
                            + ", so one mark may separate thousands. Format the cells without thousands separators and copy them again.");
        }
        comma.ifPresent(
                text -> notes.add("A comma is a decimal mark: " + text + " is " + withDecimalPoint(text) + "."));
        List<String> others = texts.stream()
                .filter(text -> !Column.isMissing(text) && !isTypedNumber(text))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add("Kept as text in \"" + column + "\", and counted as missing: " + Words.list(others, 3) + ".");
        }
    }

    private static boolean isTypedNumber(String text) {
        return Double.isFinite(Numbers.parseTyped(text));
    }

    private static String withDecimalPoint(String text) {
        return isTypedNumber(text) ? text.replace(',', '.').replace('−', '-') : text;
    }

    private static String roleText(String text) {
        return Role.parse(text)
                .orElseThrow(() -> new InputException("\"" + text + "\" is not a set. Write one of: "
                        + Words.list(
                                Arrays.stream(Role.values()).map(Role::text).toList()) + "."))
                .text();
    }

    private static Map<Integer, String> mapped(Map<Integer, String> textByRow, UnaryOperator<String> change) {
        return textByRow.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> change.apply(entry.getValue())));
    }

    private static Column replaced(Column column, Map<Integer, String> textByRow) {
        List<String> cells = new ArrayList<>(column.cells());
        textByRow.forEach(cells::set);
        return column.withCells(cells);
    }

    private static Column empty(String name, DataSet data) {
        return new Column(name, Collections.nCopies(data.count(), ""));
    }
}
