package org.specwright.core.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;

/**
 * Rows to be divided into sets or folds.
 *
 * @param data treated, finite spectra and their columns
 * @param groups the rows of each replicate group, in the order of their first rows. Every row is in exactly one, and no
 *     division may part a group.
 */
public record Samples(DataSet data, List<int[]> groups) {
    /** Groups the rows that share a cell in a column. A row with an empty cell, or with no column, stands alone. */
    public static Samples grouped(DataSet data, Optional<String> groupColumn) {
        List<String> cells =
                groupColumn.map(name -> data.labels(name).cells()).orElse(Collections.nCopies(data.count(), ""));
        Map<Object, List<Integer>> rowsByGroup = new LinkedHashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Object group =
                    Column.isMissing(cells.get(row)) ? row : cells.get(row).strip();
            rowsByGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(row);
        }
        return new Samples(
                data,
                rowsByGroup.values().stream()
                        .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                        .toList());
    }
}
