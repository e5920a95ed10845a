package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;

/** Finds the header of a table whose samples are rows, below any titles. */
final class HeaderSearch {

    /**
     * @param header its index among the top rows; empty if the table has none
     * @param body the index of the first sample
     */
    record Start(OptionalInt header, int body) {
        static Start at(int header) {
            return new Start(OptionalInt.of(header), header + 1);
        }
    }

    /** The likeness of a header that says where its axis starts. */
    static final int MARKED = 4;

    static final int TITLES_WITH_NUMBERS = 30;

    private final List<Row> rows;
    private final NumberStyle style;
    private final int width;

    HeaderSearch(Grid grid, NumberStyle style) {
        this.rows = grid.top();
        this.style = style;
        this.width = grid.width(style);
    }

    Start find(OptionalInt givenLine) {
        if (givenLine.isPresent() && givenLine.getAsInt() > 0) {
            return Start.at(indexOfLine(rows, givenLine.getAsInt()));
        }
        int numeric = firstNumericRow();
        Optional<Integer> best = IntStream.rangeClosed(0, Math.min(numeric, rows.size() - 1))
                .filter(index -> givenLine.isEmpty())
                .filter(index -> index < numeric ? isWide(rows.get(index)) : isHeaderOfNumbers(index))
                .boxed()
                .max(Comparator.comparingInt((Integer index) -> likeness(rows.get(index)))
                        .thenComparing(index -> index < numeric)
                        .thenComparing(index -> hasSampleHeading(rows.get(index)))
                        .thenComparingInt(
                                index -> Math.min(width, rows.get(index).filled()))
                        .thenComparingInt(index -> numeric < rows.size() ? index : -index));
        return best.map(this::pastTitlesWithNumbers)
                .map(Start::at)
                .orElse(new Start(OptionalInt.empty(), numeric < rows.size() ? numeric : 0));
    }

    static int indexOfLine(List<Row> rows, int line) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).line() == line)
                .findFirst()
                .orElseThrow(() -> new InputException("Line " + line + " is empty or too far down to be the header."));
    }

    /** As {@link AxisSpan#likeness}, or {@link #MARKED}. */
    int likeness(Row row) {
        return Variables.cellOf(row, Headings.UNIT).isPresent()
                ? MARKED
                : AxisSpan.find(row, style).likeness();
    }

    /** A title such as "Batch, 2024" gives way to a row just below that heads both sample names and an axis. */
    private int pastTitlesWithNumbers(int index) {
        Row found = rows.get(index);
        if (hasSampleHeading(found) || found.text(0).isEmpty() || Headings.isOfAxis(found.text(0))) {
            return index;
        }
        return IntStream.range(index + 1, Math.min(rows.size() - 1, index + TITLES_WITH_NUMBERS))
                .filter(below -> Headings.isOfSamples(rows.get(below).text(0)) && likeness(rows.get(below)) >= 2)
                .filter(below -> AxisSpan.find(rows.get(below), style).isOrdered())
                .findFirst()
                .orElse(index);
    }

    private boolean isWide(Row row) {
        return 2 * row.filled() >= width && row.filled() >= Math.min(2, width - 1)
                || row.extent() > 1 && hasSampleHeading(row);
    }

    private static boolean hasSampleHeading(Row row) {
        return IntStream.range(0, row.size()).anyMatch(cell -> Headings.isOfSamples(row.text(cell)));
    }

    private int firstNumericRow() {
        int[] counts = rows.stream().mapToInt(row -> row.numbers(style)).toArray();
        int[] sorted = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        int usual = sorted.length == 0 ? 0 : sorted[sorted.length * 3 / 4];
        return IntStream.range(0, rows.size())
                .filter(index ->
                        2 * counts[index] > usual && 2 * rows.get(index).extent() > width)
                .filter(index -> rows.get(index).extent() >= width - 1 || counts[index] > 2)
                .findFirst()
                .orElse(rows.size());
    }

    /** Whether a row of numbers is an axis and not the first spectrum. */
    private boolean isHeaderOfNumbers(int index) {
        Row row = rows.get(index);
        if (hasSampleHeading(row) && (index == 0 || !hasSampleHeading(rows.get(index - 1)))
                || Headings.isOfAxis(row.text(0))
                || Variables.cellOf(row, Headings.UNIT).isPresent()) {
            return true;
        }
        AxisSpan span = AxisSpan.find(row, style);
        if (span.size() < 2 || !span.isNearlyOrdered() && !span.isEven()) {
            return false;
        }
        boolean belowHeader = index > 0 && isWide(rows.get(index - 1));
        if (belowHeader
                && likeness(rows.get(index - 1)) > 0
                && AxisSpan.find(rows.get(index - 1), style).size() >= span.size()
                && !row.text(0).isEmpty()) {
            // Rising counts below V1, V2, V3 are a spectrum.
            return false;
        }
        boolean counted = span.isEven() && span.at(1) - span.at(0) == 1 && (span.at(0) == 0 || span.at(0) == 1);
        if (span.likeness() >= 2 || counted && span.size() > 3) {
            return true;
        }
        // Text above numbers, or nothing above names.
        Row next = rows.get(Math.min(index + 1, rows.size() - 1));
        return !belowHeader
                && IntStream.range(0, span.from())
                        .anyMatch(cell -> row.text(cell).isEmpty()
                                ? cell == 0 && !next.text(cell).isEmpty()
                                : row.text(cell).chars().anyMatch(Character::isLetter)
                                        && !Column.isMissing(row.text(cell))
                                        && !Double.isNaN(next.number(cell, style)));
    }
}
