package org.specwright.ui.editors.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.io.spi.CsvRows;
import org.specwright.plot.draw.Markup;

/** Cells in the forms that spreadsheets put on the clipboard and take from it. */
final class SheetText {
    private SheetText() {}

    /** Headings and lines between tabs. An apostrophe goes before what a spreadsheet would run as a formula. */
    static String plain(Sheet sheet, int[] lines) {
        StringWriter text = new StringWriter();
        CsvRows rows = new CsvRows(text, '\t');
        try {
            rows.row(sheet.titles());
            for (int line : lines) {
                rows.row(sheet.columns().stream()
                        .map(column -> column.cells().get(line))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The form that spreadsheets prefer. It types each cell, so that 007 stays text and 1.5 a number in any locale. */
    static String html(Sheet sheet, int[] lines) {
        StringBuilder html = new StringBuilder("<meta charset=\"utf-8\"><table><tr>");
        sheet.titles().forEach(title -> html.append(textCell(title)));
        for (int line : lines) {
            html.append("</tr><tr>");
            for (SheetColumn column : sheet.columns()) {
                String cell = column.cells().get(line);
                boolean number = Double.isFinite(column.number(line)) && !cell.matches("0\\d+");
                html.append(
                        number
                                ? "<td x:num=\"" + cell + "\" sdval=\"" + cell + "\" sdnum=\"1033;\">" + cell + "</td>"
                                : textCell(cell));
            }
        }
        return html.append("</tr></table>").toString();
    }

    /** The cells of each line. An empty line is one empty cell, since it keeps the lines below in their places. */
    static List<List<String>> parse(String text) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(line -> line.getFields().stream()
                            .map(cell -> CsvRows.unguarded(cell).strip())
                            .toList())
                    .toList();
        } catch (CsvParseException | IOException e) {
            throw new InputException(
                    "The clipboard does not hold cells that can be read. Copy them again from the spreadsheet.", e);
        }
    }

    private static String textCell(String cell) {
        if (cell.isEmpty()) {
            return "<td></td>";
        }
        return "<td style=\"mso-number-format:'\\@'\" sdnum=\"1033;0;@\">" + Markup.escaped(cell) + "</td>";
    }
}
