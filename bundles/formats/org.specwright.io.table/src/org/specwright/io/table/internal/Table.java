package org.specwright.io.table.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;

/**
 * A table with a sample in each row, whichever way its file has them.
 *
 * @param header empty cells where the file has no header
 * @param units what a further line states below each heading
 * @param first the first few samples
 * @param body all samples, which can be read once
 * @param turned whether the samples are the file's columns
 */
record Table(
        Row header,
        Row units,
        List<Row> first,
        Stream<Row> body,
        NumberStyle style,
        boolean turned,
        Preamble preamble) {

    static final Row NO_UNITS = TextRow.of(List.of());

    /** Finds which way the spectra run and where they start. Each axis of the file gives a table. */
    static List<Table> of(Grid grid, NumberStyle style, Hints hints, Source source) {
        HeaderSearch search = new HeaderSearch(grid, style);
        HeaderSearch.Start start = search.find(hints.header());
        boolean headerHasAxis = start.header().stream()
                .anyMatch(index -> search.likeness(grid.top().get(index)) >= 2);
        Orientation orientation = new Orientation(grid, style, headerHasAxis);
        Layout layout = hints.layout();
        if (layout == Layout.AUTO) {
            boolean namedInHeader = start.header().isPresent()
                    && Variables.areNamedIn(grid.top().get(start.header().getAsInt()), hints.variables());
            layout = namedInHeader ? Layout.ROWS : orientation.decide(search, start, source.notes());
            source.detected("layout", Words.of(layout), List.of());
        }
        if (layout == Layout.ROWS) {
            return new RepeatedAxes(
                            ofRows(grid, start, hints.header().isPresent(), style, source), hints, source.notes())
                    .tables();
        }
        SpectraInColumns columns = new SpectraInColumns(grid, orientation.axisColumn(), style, source);
        return orientation.lacksAxisDownwards() ? List.of(columns.turnWithoutAxis(hints)) : columns.turn(hints);
    }

    /** @param given whether the user named the line of the header */
    static Table ofRows(Grid grid, HeaderSearch.Start start, boolean given, NumberStyle style, Source source) {
        List<Row> top = grid.top();
        Optional<HeadingLines> lines = start.header().stream()
                .mapToObj(index -> new HeadingLines(top, index, given, style, source.notes()))
                .findFirst();
        Preamble preamble =
                grid.preamble(top.subList(0, lines.map(HeadingLines::start).orElse(start.body())), source.notes());
        int body = lines.map(HeadingLines::body).orElse(start.body());
        List<Row> first = top.subList(body, top.size());
        if (first.isEmpty()) {
            throw new InputException("There are no rows below the header in "
                    + top.get(top.size() - 1).place() + ".");
        }
        Row header = lines.map(found -> RowNames.headed(found.header(), first, style, source.notes()))
                .orElseGet(() -> TextRow.of(Collections.nCopies(grid.width(style), "")));
        source.detected(
                "header",
                Long.toString(lines.map(found -> found.header().line()).orElse(0L)),
                List.of());
        return new Table(
                header,
                lines.map(HeadingLines::units).orElse(NO_UNITS),
                first,
                grid.from(body),
                style,
                false,
                preamble);
    }

    /** The same table with only some of its samples. */
    Table only(Predicate<Row> kept) {
        return new Table(
                header, units, first.stream().filter(kept).toList(), body.filter(kept), style, turned, preamble);
    }

    /** The number of columns: those with a heading, and those without one that the first rows all have. */
    int width() {
        int filled = first.stream().mapToInt(Row::extent).max().orElse(0);
        return Math.max(
                header.extent(),
                header.mayEndEarly() || header.extent() == 0
                        ? Math.max(filled, header.size())
                        : Math.min(filled, header.size()));
    }
}
