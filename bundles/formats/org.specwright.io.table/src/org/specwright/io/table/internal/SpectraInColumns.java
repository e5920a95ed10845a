package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.io.spi.Limits;

/** Turns a table whose axis runs down a column, so that each spectrum becomes a row. */
final class SpectraInColumns {

    private final List<Row> rows = new ArrayList<>();
    private final int axisColumn;
    private final NumberStyle style;
    private final Source source;

    SpectraInColumns(Grid grid, int axisColumn, NumberStyle style, Source source) {
        this.axisColumn = axisColumn;
        this.style = style;
        this.source = source;
        grid.from(0).forEach(row -> {
            rows.add(row);
            Limits.values(row.size(), rows.size());
        });
    }

    Table turn(OptionalInt headerLine) {
        AxisSpan axis = AxisSpan.find(new ColumnView(rows, axisColumn), style);
        List<Row> points = axis.size() == 0 ? rows : rows.subList(axis.from(), axis.to());
        int width = widthOf(points);
        int start = axis.from();
        while (start > 0 && isHeading(rows.get(start - 1), width)) {
            start--;
        }
        if (headerLine.isPresent()) {
            start = headerLine.getAsInt() == 0 ? axis.from() : HeaderSearch.indexOfLine(rows, headerLine.getAsInt());
        }
        source.detected(
                "header", start < axis.from() ? Long.toString(rows.get(start).line()) : "0", List.of());
        Table.noteTitles(rows.subList(0, start), source.notes());
        if (start < axis.from() && namesPairs(rows.get(start), width)) {
            Row names = rows.get(start);
            rows.set(
                    start,
                    TextRow.of(IntStream.range(0, width)
                            .mapToObj(cell -> cell == 0 ? Headings.SAMPLE : names.text(cell - 1))
                            .toList()));
        }
        List<Row> kept = rows.subList(start, endBeforeFooter(Math.max(start + 1, axis.to())));
        requireEqualLength(points, width);
        List<Row> samples = new ArrayList<>();
        int headed = start < axis.from()
                ? Math.min(rows.get(axis.from() - 1).extent(), points.get(0).size())
                : 0;
        for (int column = 0; column < Math.max(width, headed); column++) {
            Row sample = new ColumnView(kept, column);
            if (column != axisColumn
                    && sample.extent() > 0
                    && holdsValues(column, points)
                    && !repeatsAxis(column, points, axis.from())) {
                samples.add(sample);
            }
        }
        if (samples.isEmpty()) {
            throw new InputException("There is no column of values beside the axis.");
        }
        return new Table(new ColumnView(kept, axisColumn), samples, samples.stream(), style, true);
    }

    /** Whether a name stands above the axis of each pair of columns, and nothing above its values. */
    private static boolean namesPairs(Row row, int width) {
        return width >= 4
                && width % 2 == 0
                && IntStream.range(0, width).allMatch(cell -> row.text(cell).isEmpty() == (cell % 2 == 1));
    }

    /** The cells that most lines have; in a sheet, that the longest row has. */
    private static int widthOf(List<Row> points) {
        if (points.get(0).mayEndEarly()) {
            return points.stream().mapToInt(Row::extent).max().orElseThrow();
        }
        int usual = points.stream().mapToInt(Row::size).sorted().toArray()[(points.size() - 1) / 2];
        return Math.min(usual, points.stream().mapToInt(Row::extent).max().orElseThrow());
    }

    private static void requireEqualLength(List<Row> points, int width) {
        points.forEach(row -> SampleRows.requireWidth(row, width, "the other lines have"));
    }

    /** A row of names or of a property has the table's width, or a value beside its label; a title has not. */
    private boolean isHeading(Row row, int width) {
        if (!row.mayEndEarly() && row.size() < width) {
            return false;
        }
        boolean belowNames = rows.subList(0, rows.indexOf(row)).stream()
                .anyMatch(above -> above.extent() == width && Headings.isOfSamples(above.text(axisColumn)));
        boolean aboveEmptyColumns = row.size() == rows.get(rows.size() - 1).size();
        return (row.extent() > 1 || belowNames) && (row.extent() <= width || aboveEmptyColumns);
    }

    /** The footer starts at the first remark that no point of a spectrum follows. */
    private int endBeforeFooter(int afterAxis) {
        int end = rows.size();
        for (int index = end - 1; index >= afterAxis && !isPoint(rows.get(index)); index--) {
            Row row = rows.get(index);
            end = row.extent() == 1
                            || row.text(0).startsWith("#")
                            || row.text(0).startsWith(";")
                    ? index
                    : end;
        }
        if (end < rows.size()) {
            source.notes().add("The text below the table, from " + rows.get(end).place() + " on, was skipped.");
        }
        return end;
    }

    private boolean isPoint(Row row) {
        return AxisLabel.of(row, axisColumn, style)
                .filter(label -> label.wording().length() < 2)
                .isPresent();
    }

    /** Neither remarks on the points, nor their numbers in front of the axis. */
    private boolean holdsValues(int column, List<Row> points) {
        Row cells = new ColumnView(points, column);
        boolean remarks = cells.numbers(style) == 0 && cells.numbers(style.other()) == 0 && cells.filled() > 0;
        boolean counts = column < axisColumn
                && IntStream.range(1, cells.size())
                        .allMatch(point -> Math.abs(cells.number(point, style) - cells.number(point - 1, style)) == 1);
        if (remarks || counts) {
            source.notes()
                    .add("Column " + (column + 1) + (remarks ? " holds no numbers" : " only counts the points")
                            + " and was skipped.");
        }
        return !remarks && !counts;
    }

    /** Some programs write the axis again in front of every spectrum. */
    private boolean repeatsAxis(int column, List<Row> points, int firstPoint) {
        String heading = firstPoint > 0 ? rows.get(firstPoint - 1).text(column) : "";
        boolean headedAsAxis = Headings.isOfAxis(heading);
        boolean equal = points.stream().allMatch(row -> row.text(column).equals(row.text(axisColumn)));
        if (headedAsAxis && !equal) {
            throw new InputException(
                    "Column " + (column + 1) + " (\"" + heading + "\") is a second axis that differs from the first. "
                            + "Save each axis with its spectra as a file of its own, and import them together.");
        }
        // Beside the axis, y = x is a spectrum like any other.
        return equal
                && (headedAsAxis
                        || column > axisColumn + 1
                                && column + 1 < points.get(0).extent()
                                && (column - axisColumn) % 2 == 0);
    }
}
