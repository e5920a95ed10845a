package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** The columns beside the spectra: which of them names the samples, and what the others are called and hold. */
final class SideColumns {

    private static final String NO_NAMES = "none";
    private static final double HUNDREDS = 100;
    private static final Pattern BEYOND_LIMIT = Pattern.compile("[<>≤≥]=? ?(\\d|LO[DQ])");

    private final Table table;
    private final Optional<Integer> nameCell;
    private final Map<Integer, String> headings = new LinkedHashMap<>();
    private final Map<String, List<String>> oddExamples = new LinkedHashMap<>();
    private final Map<String, Integer> oddCounts = new HashMap<>();
    private final Set<String> inPercent = new LinkedHashSet<>();
    private final Set<String> withoutPercent = new HashSet<>();
    private final Set<Integer> inThousands = new LinkedHashSet<>();
    private final Map<String, String> unevenlySpaced = new LinkedHashMap<>();

    /** {@code cells} are all that are not the spectrum's. */
    SideColumns(Table table, List<Integer> cells, String givenNames, Source source) {
        this.table = table;
        Row header = table.header();
        nameCell = givenNames.isBlank() ? detectNames(cells) : givenNames(givenNames, cells);
        source.detected(
                "names",
                nameCell.map(header::text)
                        .map(text -> text.isEmpty() ? "first column" : text)
                        .orElse(NO_NAMES),
                Stream.concat(cells.stream().map(header::text).filter(text -> !text.isEmpty()), Stream.of(NO_NAMES))
                        .toList());
        Set<String> taken = new HashSet<>();
        for (int cell : cells) {
            String heading = header.text(cell);
            boolean onlyNames = nameCell.equals(Optional.of(cell)) && (table.turned() || isOnlyForNames(heading));
            boolean units = table.turned()
                    && (Headings.isOfAxis(heading)
                            || Column.isMissing(heading)
                                    && new ColumnView(table.first(), cell).numbers(table.style()) == 0);
            if (onlyNames || units || heading.isEmpty() && isIndex(cell)) {
                continue;
            }
            String wanted = heading.isEmpty() ? "column " + (cell + 1) : heading;
            String name = wanted;
            for (int copy = 2; !taken.add(name); copy++) {
                name = wanted + " (" + copy + ")";
            }
            if (heading.isEmpty() && table.header().extent() > 0) {
                source.notes()
                        .add("There is no heading in " + table.header().place(cell)
                                + ", so those cells were kept as the property \"" + name + "\".");
            } else if (!name.equals(wanted)) {
                source.notes()
                        .add("Another column is already headed \"" + wanted + "\", so one is now \"" + name + "\".");
            }
            headings.put(cell, name);
            if (groupsThousands(cell)) {
                inThousands.add(cell);
            }
        }
    }

    Optional<Integer> nameCell() {
        return nameCell;
    }

    /** Beside 993 or 1.044,5, and with no 12.5 in its column, 1.044 in a file of decimal commas is a thousand and more. */
    private boolean groupsThousands(int cell) {
        NumberStyle style = table.style();
        NumberStyle grouped = new NumberStyle(style.mark(), true);
        List<String> texts = table.first().stream()
                .filter(row -> !row.isStoredNumber(cell))
                .map(row -> row.text(cell))
                .toList();
        return texts.stream().anyMatch(text -> NumberStyle.isAmbiguous(text) && Double.isNaN(style.parse(text)))
                && texts.stream()
                        .anyMatch(text -> !NumberStyle.isAmbiguous(text) && Math.abs(style.parse(text)) >= HUNDREDS)
                && texts.stream()
                        .noneMatch(text -> Double.isNaN(grouped.parse(text))
                                && !Double.isNaN(style.other().parse(text)));
    }

    /** The cell as a column keeps it if the column turns out to hold numbers: with a decimal point, or unchanged. */
    private String asNumber(Row row, int cell) {
        String text = row.text(cell);
        if (row.isStoredNumber(cell) || text.isEmpty()) {
            return text.replace("%", "");
        }
        if (!Double.isNaN(table.style().parsePlain(text))) {
            return text.replace(table.style().mark(), '.');
        }
        NumberStyle style =
                inThousands.contains(cell) ? new NumberStyle(table.style().mark(), true) : table.style();
        return Stream.of(style, NumberStyle.isAmbiguous(text) ? style : style.other())
                .map(either -> either.withPoint(text))
                .filter(digits -> !Double.isNaN(Numbers.parse(digits)))
                .findFirst()
                .orElse(text);
    }

    /** The columns of some rows. Labels stay as typed; numbers get a decimal point. */
    List<Column> columns(List<Row> rows) {
        List<Column> columns = new ArrayList<>();
        headings.forEach((cell, name) -> {
            Column numbers = new Column(
                    name,
                    rows.stream().map(row -> asNumber(row, cell)).toList(),
                    table.units().text(cell));
            if (holdsMeasurements(numbers)) {
                rememberOddCells(numbers, rows, cell);
                columns.add(numbers);
            } else {
                rememberSpacedLabel(name, rows, cell);
                columns.add(numbers.withCells(
                        rows.stream().map(row -> row.text(cell)).toList()));
            }
        });
        return columns;
    }

    void report(Notes notes) {
        oddExamples.forEach((name, examples) -> notes.add("In \"" + name + "\", "
                + Words.count(oddCounts.getOrDefault(name, 0), "cell is", "cells are") + " not a plain number: "
                + String.join("; ", examples) + (oddCounts.getOrDefault(name, 0) > examples.size() ? "; …" : ".")));
        unevenlySpaced.forEach((name, example) -> notes.add(
                "In \"" + name + "\", some labels differ only in outer spaces, which were dropped: " + example + "."));
        inThousands.forEach(cell -> notes.add("In \"" + headings.get(cell) + "\", a number such as 1"
                + table.style().other().mark() + "250 was read as 1250, since others are in the hundreds."));
        inPercent.forEach(name -> notes.add("In \"" + name + "\", the percent signs were dropped: 12.5 % is 12.5."
                + (withoutPercent.contains(name)
                        ? " Only some cells have one, so check that all are on one scale."
                        : "")));
    }

    /** Results such as "<0.1" are no numbers, but they show that a column holds no labels. */
    private static boolean holdsMeasurements(Column column) {
        return column.isNumeric()
                || column.cells().stream()
                        .anyMatch(cell -> BEYOND_LIMIT.matcher(cell).lookingAt());
    }

    private void rememberSpacedLabel(String name, List<Row> rows, int cell) {
        Set<String> plain = rows.stream()
                .filter(row -> !row.wasTrimmed(cell))
                .map(row -> row.text(cell))
                .collect(Collectors.toSet());
        rows.stream()
                .filter(row -> row.wasTrimmed(cell) && !row.text(cell).isEmpty() && plain.contains(row.text(cell)))
                .findFirst()
                .ifPresent(row ->
                        unevenlySpaced.putIfAbsent(name, "\"" + row.text(cell) + "\" (" + row.place(cell) + ")"));
    }

    private void rememberOddCells(Column column, List<Row> rows, int cell) {
        for (int i = 0; i < rows.size(); i++) {
            String kept = column.cells().get(i);
            String typed = rows.get(i).text(cell);
            boolean missing = !kept.isEmpty() && Double.isNaN(Numbers.parse(kept));
            boolean doubtful = !missing
                    && table.style().mark() == ','
                    && !rows.get(i).isStoredNumber(cell)
                    && kept.equals(typed)
                    && NumberStyle.isAmbiguous(typed);
            if (!missing && typed.endsWith("%")) {
                inPercent.add(column.name());
            } else if (!missing && !kept.isEmpty() && !rows.get(i).isStoredNumber(cell)) {
                withoutPercent.add(column.name());
            }
            if ((missing || doubtful) && oddCounts.merge(column.name(), 1, Integer::sum) <= 5) {
                oddExamples
                        .computeIfAbsent(column.name(), name -> new ArrayList<>())
                        .add("\"" + typed + "\" (" + rows.get(i).place(cell) + ") "
                                + (missing ? "counts as missing" : "was read with a decimal point"));
            }
        }
    }

    private Optional<Integer> givenNames(String heading, List<Integer> cells) {
        Optional<Integer> found = cells.stream()
                .filter(cell -> table.header().text(cell).equalsIgnoreCase(heading.strip()))
                .findFirst();
        if (found.isEmpty() && !heading.strip().equalsIgnoreCase(NO_NAMES)) {
            throw new InputException("There is no column \"" + heading
                    + "\" to take the sample names from. The columns are: "
                    + Words.list(cells.stream().map(table.header()::text).toList(), 30) + ".");
        }
        return found;
    }

    private Optional<Integer> detectNames(List<Integer> cells) {
        Row header = table.header();
        Optional<Integer> headed = Headings.ofSamples(header, cells);
        if (headed.isPresent() || cells.isEmpty()) {
            return headed;
        }
        if (table.turned()) {
            return cells.stream()
                    .filter(cell -> Headings.isOfAxis(header.text(cell))
                            || header.text(cell).isEmpty())
                    .findFirst()
                    .or(() -> Optional.of(cells.get(0)));
        }
        Row column = new ColumnView(table.first(), 0);
        boolean distinctText = 2 * column.numbers(table.style()) < column.filled()
                && !header.text(0).equalsIgnoreCase(DataSet.SET_COLUMN)
                && 4
                                * IntStream.range(0, column.size())
                                        .mapToObj(column::text)
                                        .distinct()
                                        .count()
                        > 3L * column.size();
        return cells.get(0) == 0 && (isOnlyForNames(header.text(0)) || distinctText)
                ? Optional.of(0)
                : Optional.empty();
    }

    /** A column with any other heading may be wanted as a label too. */
    private static boolean isOnlyForNames(String heading) {
        return heading.isEmpty() || Headings.isOfSamples(heading) || Headings.isOfAxis(heading);
    }

    /** Whether a column is empty or merely counts the rows. */
    private boolean isIndex(int cell) {
        Row column = new ColumnView(table.first(), cell);
        return column.extent() == 0
                || cell == 0
                        && IntStream.range(0, column.size())
                                .allMatch(row ->
                                        column.number(row, table.style()) == column.number(0, table.style()) + row);
    }
}
