package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.specwright.core.InputException;
import org.specwright.core.Notes;

/**
 * The rows of a table, of which the first are held back to judge its layout by. Blank rows and comments are gone.
 *
 * @param top the first rows
 * @param rest the rows after them, which can be read once
 * @param comments those among the first rows
 */
record Grid(List<Row> top, Iterator<Row> rest, List<Row> comments) {

    /** Enough to get past the longest preamble. */
    private static final int TOP_ROWS = 600;

    private static final int TOP_CELLS = 60_000;
    private static final int FEWEST_TOP_ROWS = 24;

    static Grid of(Iterator<Row> all) {
        List<Row> top = new ArrayList<>();
        List<Row> comments = new ArrayList<>();
        long cells = 0;
        while ((top.size() < FEWEST_TOP_ROWS || top.size() < TOP_ROWS && cells < TOP_CELLS) && all.hasNext()) {
            Row row = all.next();
            if (hasContent(row)) {
                top.add(row);
                cells += row.extent();
            } else if (row.extent() > 0 && comments.size() < TOP_ROWS) {
                comments.add(row);
            }
        }
        Iterator<Row> rows = stream(all).filter(Grid::hasContent).iterator();
        if (top.isEmpty()) {
            throw new InputException("There is no table: every row is empty.");
        }
        int margin = margin(top);
        return margin == 0
                ? new Grid(top, rows, comments)
                : new Grid(
                        indented(top.stream(), margin).toList(),
                        indented(stream(rows), margin).iterator(),
                        comments);
    }

    /** The number of columns on the left that hold nothing but titles. */
    private static int margin(List<Row> top) {
        return top.stream()
                .filter(row -> row.filled() > 1)
                .mapToInt(row -> (int) IntStream.range(0, row.size())
                        .takeWhile(cell -> row.text(cell).isEmpty())
                        .count())
                .min()
                .orElse(0);
    }

    private static Stream<Row> indented(Stream<Row> rows, int margin) {
        return rows.filter(row -> row.extent() > margin).map(row -> new Indented(row, margin));
    }

    /** All rows from one of the top ones on. */
    Stream<Row> from(int index) {
        return Stream.concat(top.stream().skip(index), stream(rest));
    }

    /** The comments, and the titles, which the user is told were skipped. */
    Preamble preamble(List<Row> titles, Notes notes) {
        if (titles.size() == 1) {
            notes.add("The title in " + titles.get(0).place() + " was skipped.");
        } else if (!titles.isEmpty()) {
            notes.add(titles.size() + " lines above the table were skipped, up to "
                    + titles.get(titles.size() - 1).place() + ".");
        }
        return new Preamble(Stream.concat(comments.stream(), titles.stream()).toList());
    }

    /** The number of columns that most of the numbers have beside them. */
    int width(NumberStyle style) {
        Map<Integer, Long> weights = new TreeMap<>(Comparator.reverseOrder());
        for (Row row : top) {
            long numbers = row.numbers(style);
            weights.merge(row.extent(), 1 + 10 * numbers * numbers, Long::sum);
        }
        return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static boolean hasContent(Row row) {
        return row.extent() > 0
                && !(row.size() == 1 && !row.mayEndEarly() && row.text(0).startsWith("#"));
    }

    private static Stream<Row> stream(Iterator<Row> rows) {
        Iterable<Row> once = () -> rows;
        return StreamSupport.stream(once.spliterator(), false);
    }
}
