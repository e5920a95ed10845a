package org.specwright.io.table.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;

/**
 * R writes no heading above its row names, so its header is one cell short. So is that of a table whose rows end in a
 * cell too many, and reading one as the other would shift every spectrum by a point.
 */
final class RowNames {
    private RowNames() {}

    /** The header, with an empty cell in front if the rows plainly start with names that have no heading. */
    static Row headed(Row header, List<Row> first, NumberStyle style, Notes notes) {
        if (!isOneShort(header, first)) {
            return header;
        }
        AxisSpan axis = AxisSpan.find(header, style);
        if (axis.size() == 0 || !(axis.from() == 0 && areNumbered(first) || startLate(first, axis, style))) {
            throw new InputException("The header in " + header.place() + " has " + header.size()
                    + " cells, but the rows have " + (header.size() + 1) + ". If they start with names, as R writes "
                    + "them, put the heading \"" + Headings.SAMPLE + "\" in front of the others. If not, remove the "
                    + "cell that is one too many, or give it a heading.");
        }
        notes.add("The header is one cell shorter than the rows, so their first cells were read as sample names.");
        return TextRow.of(IntStream.rangeClosed(0, header.size())
                .mapToObj(cell -> cell == 0 ? "" : header.text(cell - 1))
                .toList());
    }

    private static boolean isOneShort(Row header, List<Row> first) {
        boolean namesAreHeaded = IntStream.range(0, header.size())
                        .anyMatch(cell -> header.text(cell).equalsIgnoreCase(Headings.SAMPLE))
                || Headings.isOfSamples(header.text(0))
                || header.text(0).isEmpty();
        return !header.mayEndEarly()
                && !namesAreHeaded
                && first.stream().anyMatch(row -> row.extent() > header.size())
                && first.stream().allMatch(row -> row.size() == header.size() + 1)
                && first.stream().map(row -> row.text(0)).distinct().count() == first.size();
    }

    private static boolean areNumbered(List<Row> rows) {
        return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).text(0).equals(Integer.toString(i + 1)));
    }

    /** Whether, in most rows that have it, the cell under the first position is no part of the spectrum after it. */
    private static boolean startLate(List<Row> rows, AxisSpan axis, NumberStyle style) {
        List<Row> filled = rows.stream()
                .filter(row -> !Column.isMissing(row.text(axis.from())))
                .toList();
        return 2 * filled.stream().filter(row -> startsLate(row, axis, style)).count() > filled.size();
    }

    /** It is text, or farther from the next point than any two points are from each other. */
    private static boolean startsLate(Row row, AxisSpan axis, NumberStyle style) {
        double doubtful = row.number(axis.from(), style);
        DoubleSummaryStatistics spectrum = IntStream.rangeClosed(axis.from() + 1, axis.to())
                .mapToDouble(cell -> row.number(cell, style))
                .filter(Double::isFinite)
                .summaryStatistics();
        double jump = Math.abs(doubtful - row.number(axis.from() + 1, style));
        return Double.isNaN(doubtful) || spectrum.getCount() > 1 && jump > spectrum.getMax() - spectrum.getMin();
    }
}
