package org.specwright.ui.editors.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.specwright.linalg.Vectors;

/**
 * What a table shows.
 *
 * @param rows for each line, the row of the data set that it stands for, by which a selection is shared
 * @param columns the first one names the lines
 */
public record Sheet(int[] rows, List<SheetColumn> columns) {
    public static final Sheet EMPTY = new Sheet(new int[0], List.of());

    public Sheet {
        columns = List.copyOf(columns);
        for (SheetColumn column : columns) {
            if (column.cells().size() != rows.length) {
                throw new IllegalArgumentException(
                        column.title() + " has " + column.cells().size() + " cells for " + rows.length + " lines");
            }
        }
    }

    /** A sheet whose lines are the rows 0, 1, 2, ... */
    public static Sheet of(List<SheetColumn> columns) {
        return new Sheet(
                Vectors.indices(columns.isEmpty() ? 0 : columns.get(0).cells().size()), columns);
    }

    List<String> titles() {
        return columns.stream().map(SheetColumn::title).toList();
    }

    /** The column with that title, or else the first that differs from it in letter case alone. */
    Optional<SheetColumn> find(String title) {
        return columns.stream()
                .filter(column -> column.title().strip().equalsIgnoreCase(title.strip()))
                .min(Comparator.comparing(column -> !column.title().equals(title.strip())));
    }
}
