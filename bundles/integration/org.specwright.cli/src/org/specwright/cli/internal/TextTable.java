package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;

/** Aligned columns for people to read. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final boolean numeric;

    private TextTable(boolean numeric) {
        this.numeric = numeric;
    }

    /** All columns flush left. */
    static TextTable ofText() {
        return new TextTable(false);
    }

    /** Labels flush left, and the other columns flush right. */
    static TextTable ofNumbers() {
        return new TextTable(true);
    }

    static TextTable of(FigureTable figures) {
        TextTable table = ofNumbers().row("", figures.columns());
        figures.rows().forEach(row -> table.row(row.label(), row.cells()));
        return table;
    }

    /** Each row of figures is followed by its convention. */
    static String withConventions(FigureTable figures) {
        List<String> lines = of(figures).toString().lines().toList();
        int width = lines.stream().mapToInt(String::length).max().orElse(0);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> (lines.get(i) + " ".repeat(width - lines.get(i).length()) + "  "
                                + (i == 0
                                        ? ""
                                        : figures.rows().get(i - 1).convention().replaceAll("\\p{Cntrl}", " ")))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    TextTable row(String label, String... cells) {
        return row(label, List.of(cells));
    }

    TextTable row(String label, List<String> cells) {
        // A name must not break the line, or send commands to the terminal.
        rows.add(Stream.concat(Stream.of(label), cells.stream())
                .map(cell -> cell.replaceAll("\\p{Cntrl}", " "))
                .toList());
        return this;
    }

    @Override
    public String toString() {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> {
                            String padding =
                                    " ".repeat(widths.get(i) - row.get(i).length());
                            return numeric && i > 0 ? padding + row.get(i) : row.get(i) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
