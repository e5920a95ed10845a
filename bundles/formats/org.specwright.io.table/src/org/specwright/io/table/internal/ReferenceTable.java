package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;
import org.specwright.core.spi.Source;

/** Reads a table that holds sample names and properties, but no spectra. */
final class ReferenceTable {

    private ReferenceTable() {}

    /** The names, and then the other columns. */
    static List<Column> read(Grid grid, NumberStyle style, Source source) {
        Table table = Table.ofRows(grid, HeaderSearch.Start.at(header(grid, style)), true, style, source);
        AxisSpan axis = AxisSpan.find(table.header(), style);
        boolean hasSpectra = axis.size() > 20 && axis.likeness() >= 2;
        List<Integer> cells = IntStream.range(0, table.width())
                .filter(cell -> !hasSpectra || axis.isBeside(cell))
                .filter(cell -> !List.of(Headings.UNIT, Headings.SIGNAL)
                        .contains(table.header().text(cell)))
                .boxed()
                .toList();
        SideColumns properties = new SideColumns(table, cells, "", source);
        int nameCell = properties.nameCell().orElse(0);
        List<Row> rows = new ArrayList<>();
        Percentages percentages = new Percentages(table, new int[0], source.notes(), rows::add);
        SampleRows.forEach(table, Extras.AUTO, source.notes(), percentages::add);
        percentages.finish();
        List<Column> columns = new ArrayList<>(properties.columns(rows));
        columns.removeIf(column -> column.name().equals(table.header().text(nameCell)));
        if (columns.isEmpty()) {
            throw new InputException("There are no columns of reference values beside the sample names.");
        }
        columns.add(
                0,
                new Column(
                        Headings.SAMPLE,
                        rows.stream().map(row -> row.text(nameCell)).toList()));
        properties.report(source.notes());
        return columns;
    }

    /** The first row that heads sample names or, lacking one, the first that is as wide as the table. */
    private static int header(Grid grid, NumberStyle style) {
        List<Row> rows = grid.top();
        int width = grid.width(style);
        int index = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).extent() >= Math.max(2, width))
                .findFirst()
                .orElse(0);
        int header = IntStream.range(0, rows.size() - 1)
                .filter(i -> rows.get(i).extent() >= Math.max(2, width)
                        && Headings.isOfSamples(rows.get(i).text(0)))
                .findFirst()
                .orElse(index);
        Row row = rows.get(header);
        if (row.extent() > 1
                && row.numbers(style) >= row.extent() - 1
                && !Headings.isOfSamples(row.text(0))
                && !row.text(0).isEmpty()) {
            throw new InputException(
                    "The table has no header above " + row.place() + ". Add a first row such as: sample, protein.");
        }
        return header;
    }
}
