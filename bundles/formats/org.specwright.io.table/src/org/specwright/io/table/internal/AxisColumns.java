package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;

/** Finds the further axes of a table whose spectra are columns, and the spectra that belong to each. */
final class AxisColumns {

    /**
     * @param length the number of points
     * @param values the columns that stand beside that axis or a copy of it
     */
    record Group(int axis, int length, List<Integer> values) {}

    private final List<Row> headings;
    private final List<Row> points;
    private final int first;
    private final int width;
    private final NumberStyle style;
    private final AxisSpan firstAxis;

    /** @param points the lines from the first position on */
    AxisColumns(List<Row> headings, List<Row> points, int first, int width, NumberStyle style) {
        this.headings = headings;
        this.points = points;
        this.first = first;
        this.width = width;
        this.style = style;
        firstAxis = span(first);
    }

    List<Group> groups(Extras extras, Notes notes) {
        List<Group> groups = new ArrayList<>(List.of(new Group(first, firstAxis.size(), new ArrayList<>())));
        int lastAxis = first;
        for (int column = 0; column < width; column++) {
            Group current = groups.get(groups.size() - 1);
            if (column == first) {
                continue;
            }
            if (extras == Extras.KEEP || !isAxis(column)) {
                current.values().add(column);
            } else if (column < first || column == lastAxis + 1 || column == width - 1) {
                notes.add(Note.of("Column " + (column + 1)
                                + " is an axis too, and was skipped. You can ask to keep it as a spectrum.")
                        .settledBy(Remedy.Choice.READER_SETTING, "extras=keep"));
            } else {
                lastAxis = column;
                AxisSpan own = span(column);
                if (!own.hasPositionsOf(span(current.axis()))) {
                    groups.add(new Group(column, own.size(), new ArrayList<>()));
                }
            }
        }
        return groups;
    }

    private boolean isAxis(int column) {
        if (width == 2 || firstAxis.size() == 0 || !new ColumnView(points, column).isFilled(0)) {
            return false;
        }
        if (headings.stream()
                .anyMatch(line -> Headings.mentionsAxis(line.text(column))
                        && Double.isNaN(line.number(column, style))
                        && (Headings.isOfAxis(line.text(column)) || Headings.mentionsAxis(line.text(first))))) {
            return span(column).isNearlyOrdered() && span(column).size() > 0;
        }
        double start = points.get(0).number(column, style);
        // Most columns are settled by their first value. Beside the axis, y = x is a spectrum like any other.
        boolean near = column > first + 1 && Math.abs(start / firstAxis.at(0) - 1) < 0.5;
        if (!near
                && !DoubleStream.of(1e7 / start, 1e4 / start, start * 1e3, start / 1e3)
                        .anyMatch(same -> Math.abs(same / firstAxis.at(0) - 1) < 1e-3)) {
            return false;
        }
        AxisSpan own = span(column);
        boolean paired = near
                && column + 1 < width
                && (own.hasPositionsOf(firstAxis)
                        || isHeadedLikeFirst(column)
                                && own.isAxisAmong(List.of(new ColumnView(points, column + 1)), style)
                                && own.isAxisAmong(List.of(new ColumnView(points, column - 1)), style));
        return paired || own.isConversionOf(firstAxis);
    }

    private boolean isHeadedLikeFirst(int column) {
        return headings.isEmpty()
                || headings.stream()
                        .anyMatch(line -> line.text(column)
                                .replaceAll("\\d", "")
                                .equals(line.text(first).replaceAll("\\d", "")));
    }

    private AxisSpan span(int column) {
        return AxisSpan.startingAt(0, new ColumnView(points, column), style);
    }
}
