package org.specwright.io.table.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;

/**
 * A table with a sample in each row, whichever way its file has them.
 *
 * @param header empty cells where the file has no header
 * @param first the first few samples
 * @param body all samples, which can be read once
 * @param turned whether the samples are the file's columns
 */
record Table(Row header, List<Row> first, Stream<Row> body, NumberStyle style, boolean turned) {

    /** Finds which way the spectra run and where they start. */
    static Table of(Grid grid, NumberStyle style, Hints hints, Source source) {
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
        return layout == Layout.ROWS
                ? ofRows(grid, start, style, source)
                : new SpectraInColumns(grid, orientation.axisColumn(), style, source).turn(hints.header());
    }

    static Table ofRows(Grid grid, HeaderSearch.Start start, NumberStyle style, Source source) {
        List<Row> top = grid.top();
        List<Row> first = top.subList(start.body(), top.size());
        noteTitles(top.subList(0, start.header().orElse(start.body())), source.notes());
        if (first.isEmpty()) {
            throw new InputException("There are no rows below the header in "
                    + top.get(top.size() - 1).place() + ".");
        }
        Row header = TextRow.of(Collections.nCopies(grid.width(style), ""));
        long line = 0;
        if (start.header().isPresent()) {
            Row own = top.get(start.header().getAsInt());
            line = own.line();
            header = RowNames.headed(own, first, style, source.notes());
        }
        source.detected("header", Long.toString(line), List.of());
        return new Table(header, first, grid.from(start.body()), style, false);
    }

    static void noteTitles(List<Row> titles, Notes notes) {
        if (titles.size() == 1) {
            notes.add("The title in " + titles.get(0).place() + " was skipped.");
        } else if (!titles.isEmpty()) {
            notes.add(titles.size() + " lines above the table were skipped, up to "
                    + titles.get(titles.size() - 1).place() + ".");
        }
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
