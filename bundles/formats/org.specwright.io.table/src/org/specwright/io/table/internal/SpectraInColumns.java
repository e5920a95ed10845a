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
    private final Grid grid;
    private final int axisColumn;
    private final NumberStyle style;
    private final Source source;

    SpectraInColumns(Grid grid, int axisColumn, NumberStyle style, Source source) {
        this.grid = grid;
        this.axisColumn = axisColumn;
        this.style = style;
        this.source = source;
        grid.from(0).forEach(row -> {
            rows.add(row);
            Limits.values(row.size(), rows.size());
        });
    }

    /** A table for each axis. */
    List<Table> turn(Hints hints) {
        AxisSpan axis = AxisSpan.find(new ColumnView(rows, axisColumn), style);
        List<Row> points = axis.size() == 0 ? rows : rows.subList(axis.from(), axis.to());
        int width = widthOf(points);
        int start = startOfHeadings(axis.from(), width, hints.header());
        Preamble preamble = grid.preamble(rows.subList(0, start), source.notes());
        if (start < axis.from() && namesPairs(rows.get(start), width)) {
            Row names = rows.get(start);
            rows.set(
                    start,
                    TextRow.of(IntStream.range(0, width)
                            .mapToObj(cell -> cell == 0 ? Headings.SAMPLE : names.text(cell - 1))
                            .toList()));
        }
        requireEqualLength(points, width);
        List<Row> headings = rows.subList(Math.min(start, axis.from()), axis.from());
        int headed = headings.isEmpty()
                ? 0
                : Math.min(
                        headings.get(headings.size() - 1).extent(),
                        points.get(0).size());
        AxisColumns axes = new AxisColumns(
                headings, rows.subList(axis.from(), rows.size()), axisColumn, Math.max(width, headed), style);
        List<AxisColumns.Group> groups = axes.groups(hints.extras(), source.notes());
        int end = axis.from()
                + groups.stream().mapToInt(AxisColumns.Group::length).max().orElse(0);
        List<Row> kept = rows.subList(start, endBeforeFooter(Math.max(start + 1, Math.max(end, axis.to()))));
        List<Table> tables = new ArrayList<>();
        for (AxisColumns.Group group : groups) {
            List<Row> own = groups.size() == 1
                    ? kept
                    : kept.subList(0, Math.min(kept.size(), headings.size() + group.length()));
            Row header = new Patched(
                    new ColumnView(own, group.axis()),
                    new ColumnView(own, axisColumn),
                    cell -> cell < headings.size()
                            && headings.get(cell).text(group.axis()).isEmpty());
            List<Integer> columns = group.values().stream()
                    .filter(column -> new ColumnView(own, column).extent() > 0 && holdsValues(column, points))
                    .toList();
            tables.add(table(header, own, columns, preamble));
        }
        return tables;
    }

    /** Each column of numbers is a spectrum, and the points are numbered. */
    Table turnWithoutAxis(Hints hints) {
        AxisSpan values = AxisSpan.find(new ColumnView(rows, 0), style);
        int from = (int) rows.stream()
                .takeWhile(row -> Double.isNaN(row.number(0, style)))
                .count();
        int width = widthOf(rows.subList(values.from(), values.to()));
        int start = startOfHeadings(from, width, hints.header());
        Preamble preamble = grid.preamble(rows.subList(0, start), source.notes());
        List<Row> kept = rows.subList(start, endBeforeFooter(Math.max(start + 1, from + 1)));
        requireEqualLength(kept.subList(Math.max(0, from - start), kept.size()), width);
        source.notes()
                .add("There is no axis, so " + (width == 1 ? "the" : "each")
                        + " column was read as a spectrum and the points are numbered from 1.");
        List<String> header = IntStream.range(start, start + kept.size())
                .mapToObj(index -> index < from ? "" : Integer.toString(index - from + 1))
                .toList();
        return table(TextRow.of(header), kept, IntStream.range(0, width).boxed().toList(), preamble);
    }

    private Table table(Row header, List<Row> lines, List<Integer> columns, Preamble preamble) {
        if (columns.isEmpty()) {
            throw new InputException("There is no column of values beside the axis.");
        }
        List<Row> samples = columns.stream()
                .<Row>map(column -> new ColumnView(lines, column))
                .toList();
        return new Table(header, Table.NO_UNITS, samples, samples.stream(), style, true, preamble);
    }

    private int startOfHeadings(int firstPoint, int width, OptionalInt headerLine) {
        int start = firstPoint;
        while (start > 0 && isHeading(rows.get(start - 1), width)) {
            start--;
        }
        if (headerLine.isPresent()) {
            start = headerLine.getAsInt() == 0 ? firstPoint : HeaderSearch.indexOfLine(rows, headerLine.getAsInt());
        }
        source.detected(
                "header", start < firstPoint ? Long.toString(rows.get(start).line()) : "0", List.of());
        return start;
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
        boolean aboveLoneColumn = width == 1
                && row.size() == 1
                && Character.isLetter(row.text(0).charAt(0))
                && !row.text(0).matches(".*[:=].*");
        return (row.extent() > 1 || belowNames || aboveLoneColumn) && (row.extent() <= width || aboveEmptyColumns);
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
}
