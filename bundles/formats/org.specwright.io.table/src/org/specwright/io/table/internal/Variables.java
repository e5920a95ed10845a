package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Detectors;
import org.specwright.linalg.Vectors;

/**
 * The cells of a row that are its spectrum.
 *
 * @param cells the cell of each point of the axis
 * @param taken those, and the cells of points that were left out
 */
record Variables(Axis axis, int[] cells, BitSet taken) {

    private static final int LEAST_GRID = 5;

    private Variables(Axis axis, int[] cells) {
        this(axis, cells, setOf(IntStream.of(cells)));
    }

    private static BitSet setOf(IntStream cells) {
        return cells.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    static Variables of(Table table, Hints hints, Source source) {
        Variables found = find(table, hints, source);
        IntSummaryStatistics ends = Arrays.stream(found.cells).summaryStatistics();
        if (table.header().extent() > 0) {
            source.detected(
                    "variables",
                    table.header().text(ends.getMin()) + ".." + table.header().text(ends.getMax()),
                    List.of());
        }
        return found;
    }

    /** The first cell with a heading, in any letter case. */
    static OptionalInt cellOf(Row header, String heading) {
        return IntStream.range(0, header.size())
                .filter(cell -> header.text(cell).equalsIgnoreCase(heading.strip()))
                .findFirst();
    }

    /** Whether a setting such as {@code 1100..2498} names cells of a row. */
    static boolean areNamedIn(Row header, String range) {
        return !range.isBlank()
                && Arrays.stream(range.split("\\.\\.", 2))
                        .allMatch(end -> cellOf(header, end).isPresent());
    }

    private static Variables find(Table table, Hints hints, Source source) {
        Row header = table.header();
        OptionalInt unitCell = cellOf(header, Headings.UNIT);
        if (!hints.variables().isBlank()) {
            return given(table, hints, source);
        }
        if (unitCell.isPresent()) {
            AxisSpan span = AxisSpan.startingAt(unitCell.getAsInt() + 1, header, table.style());
            return span.size() == 0
                            || table.first().get(0).text(unitCell.getAsInt()).equalsIgnoreCase(Headings.NAMED)
                    ? named(
                            header,
                            IntStream.range(span.from(), header.extent()).toArray())
                    : numbered(table, span, hints, source);
        }
        AxisSpan span = AxisSpan.find(header, table.style());
        if (span.size() == 0) {
            return withoutAxis(table, hints, source.notes());
        }
        reportStrays(table, span, source.notes());
        reportLoneEnds(header, span, source.notes());
        return numbered(table, span, hints, source);
    }

    private static Variables given(Table table, Hints hints, Source source) {
        String range = hints.variables();
        Row header = table.header();
        if (!areNamedIn(header, range)) {
            throw new InputException(
                    "The header does not have both ends of variables=" + range + ". Write them as the file does.");
        }
        IntSummaryStatistics ends = Arrays.stream(range.split("\\.\\.", 2))
                .mapToInt(end -> cellOf(header, end).orElseThrow())
                .summaryStatistics();
        int count = ends.getMax() - ends.getMin() + 1;
        AxisSpan run = AxisSpan.startingAt(ends.getMin(), header, table.style());
        return run.size() >= count
                ? numbered(table, run.upTo(count), hints, source)
                : named(
                        header,
                        IntStream.rangeClosed(ends.getMin(), ends.getMax()).toArray());
    }

    private static Variables numbered(Table table, AxisSpan span, Hints hints, Source source) {
        Row header = table.header();
        int[] order = Arrays.stream(kept(span, hints.overlap(), source.notes()))
                .boxed()
                .sorted(Comparator.comparingDouble(span::at))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] cells = Arrays.stream(order).map(index -> span.from() + index).toArray();
        double[] positions = Vectors.select(span.positions(), order);
        for (int i = 1; i < cells.length; i++) {
            if (positions[i] == positions[i - 1]) {
                String twice = "The axis has " + header.text(cells[i]) + " twice: in " + header.place(cells[i - 1])
                        + " and in " + header.place(cells[i]) + ". ";
                boolean stacked = table.turned()
                        && 2 * Arrays.stream(positions).distinct().count() <= positions.length;
                throw stacked
                        ? new InputException(
                                twice
                                        + "This looks like a long table, with its spectra below each other. Give each spectrum a row or a column of its own, as a pivot table does.")
                        : new InputException(orNameThem(twice + "Remove one, or "));
            }
        }
        return new Variables(
                StatedUnit.axis(table, span, positions, source), cells, setOf(IntStream.range(span.from(), span.to())));
    }

    /** The indices of the points that are read. Where detectors overlap, all are unless positions coincide. */
    private static int[] kept(AxisSpan span, Detectors.Overlap overlap, Notes notes) {
        Detectors detectors = new Detectors(span.positions());
        boolean coincide = Arrays.stream(span.positions()).distinct().count() < span.size();
        if (detectors.overlap()
                && (overlap == Detectors.Overlap.CUT || overlap == Detectors.Overlap.AUTO && coincide)) {
            return detectors.cut(notes);
        }
        if (detectors.overlap()) {
            notes.add(Note.of(
                            detectors.overlapText()
                                    + " Their points were sorted in between each other. You can ask to cut each overlap in its middle.")
                    .settledBy(Remedy.Choice.READER_SETTING, "overlap=cut"));
        } else if (!span.isOrdered()) {
            notes.add("The axis is not in order, so its points were sorted.");
        }
        return Vectors.indices(span.size());
    }

    private static Variables named(Row header, int[] cells) {
        if (cells.length == 0) {
            throw new InputException("There are no spectra: no row or column of numbers was found. "
                    + "A table has a header of axis positions, or the axis in its first column.");
        }
        return new Variables(
                Axis.named(Arrays.stream(cells).mapToObj(header::text).toList()), cells);
    }

    /** Plain variables: every column of numbers but the sample names. */
    private static Variables withoutAxis(Table table, Hints hints, Notes notes) {
        Row header = table.header();
        boolean headed = header.extent() > 0;
        int[] cells = IntStream.range(0, table.width())
                .filter(cell -> !Headings.isOfSamples(header.text(cell))
                        && header.text(cell).isEmpty() != headed)
                .filter(cell -> !headed
                        || !header.text(cell).equalsIgnoreCase(hints.names().strip()))
                .filter(cell -> isNumeric(new ColumnView(table.first(), cell), table.style()))
                .toArray();
        if (cells.length == 0 || table.width() == 1) {
            return named(header, new int[0]);
        }
        if (!headed) {
            notes.add("There is no header, so each row was read as a spectrum and the points are numbered from 1.");
            return new Variables(Axis.even(AxisUnit.NONE, 1, 1, cells.length), cells);
        }
        Variables variables = named(header, cells);
        notes.add(orNameThem("The header has no axis, so the columns of numbers were read as plain variables: "
                + Words.list(variables.axis.names()) + ". To keep some as properties, "));
        return variables;
    }

    private static boolean isNumeric(Row column, NumberStyle style) {
        return 2 * column.numbers(style) > column.filled();
    }

    /** A few labels outside the axis are properties; many mean that something has broken the axis in two. */
    private static void reportStrays(Table table, AxisSpan span, Notes notes) {
        Row header = table.header();
        List<Integer> strays = IntStream.range(0, header.size())
                .filter(span::isBeside)
                .filter(cell -> AxisLabel.of(header, cell, table.style())
                        .filter(span.labels().get(0)::isLike)
                        .isPresent())
                .boxed()
                .toList();
        int gap = strays.stream().filter(cell -> cell > span.to()).count() * 2 > strays.size()
                ? span.to()
                : span.from() - 1;
        boolean continues = gap >= 0
                && span.size() > 1
                && !strays.contains(gap)
                && strays.stream()
                        .filter(cell -> Math.abs(cell - gap) == 1)
                        .map(cell -> AxisLabel.of(header, cell, table.style())
                                .orElseThrow()
                                .position())
                        .anyMatch(position -> isJustBeyond(position, span, gap < span.from()));
        if (gap >= 0 && (strays.size() > 2 * AxisSpan.MOST_STRAYS || continues)) {
            throw new InputException(orNameThem("The axis is broken by \"" + header.text(gap) + "\" in "
                    + header.place(gap) + ". Correct or remove that heading, or "));
        }
        double[] positions = span.ascending();
        List<Integer> repeats = strays.stream()
                .filter(cell -> Arrays.binarySearch(
                                positions,
                                AxisLabel.of(header, cell, table.style())
                                        .orElseThrow()
                                        .position())
                        >= 0)
                .toList();
        if (repeats.size() > 1) {
            throw new InputException(orNameThem("The axis starts again in " + header.place(repeats.get(0))
                    + ". Save each block of spectra as a file of its own, or "));
        }
        if (!strays.isEmpty()) {
            notes.add(orNameThem("Kept off the axis (" + header.text(span.from()) + " to " + header.text(span.to() - 1)
                    + "), as a property: "
                    + Words.list(strays.stream().map(header::text).toList()) + ". If that is wrong, "));
        }
    }

    /** A number that stands apart from an even grid, but too near to be sure of, may be the code of a property. */
    private static void reportLoneEnds(Row header, AxisSpan span, Notes notes) {
        if (span.size() < LEAST_GRID || span.isEven()) {
            return;
        }
        for (int end : new int[] {0, span.size() - 1}) {
            int start = end == 0 ? 1 : 0;
            AxisSpan rest = new AxisSpan(0, span.labels().subList(start, start + span.size() - 1));
            double gap = Math.abs(span.at(end) - span.at(end == 0 ? 1 : end - 1));
            if (rest.isEven() && gap > 2 * Math.abs(rest.at(1) - rest.at(0))) {
                notes.add(
                        orNameThem(
                                "\"" + header.text(span.from() + end)
                                        + "\" stands apart from the rest of the axis, but was read as a point of it. If it is a property, "));
            }
        }
    }

    private static boolean isJustBeyond(double position, AxisSpan span, boolean atStart) {
        int end = atStart ? 0 : span.size() - 1;
        double steps = (position - span.at(end)) / (span.at(end) - span.at(atStart ? 1 : end - 1));
        return steps > 0 && steps < 3;
    }

    private static Note orNameThem(String start) {
        return Note.warning(start + "name the first and last heading of the spectrum.")
                .settledBy(Remedy.Choice.READER_SETTING, "variables=FIRST..LAST");
    }
}
