package org.specwright.lims.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.specwright.io.spi.CsvRows;
import org.specwright.routine.spi.Delivery;

/** The content of a dropped file. */
final class ResultLine {
    private record Chosen(String heading, String source) {}

    private ResultLine() {}

    /** The columns of the results that the user has chosen. */
    static List<String> sources(FileDrop.Settings settings) {
        return chosen(settings).stream().map(Chosen::source).toList();
    }

    static String text(Delivery delivery, FileDrop.Settings settings) throws IOException {
        List<Chosen> columns = settings.columns().isBlank()
                ? delivery.columns().keySet().stream()
                        .map(name -> new Chosen(name, name))
                        .toList()
                : chosen(settings);
        return (settings.headings()
                        ? line(
                                columns.stream()
                                        .map(column -> Delivery.Cell.of(column.heading()))
                                        .toList(),
                                settings)
                        : "")
                + line(
                        columns.stream()
                                .map(column -> delivery.cell(column.source()))
                                .toList(),
                        settings);
    }

    private static List<Chosen> chosen(FileDrop.Settings settings) {
        return Stream.of(settings.columns().split(","))
                .filter(column -> !column.isBlank())
                .map(column -> column.split("=", 2))
                .map(sides -> new Chosen(sides[0].strip(), sides[sides.length - 1].strip()))
                .toList();
    }

    /** It ends as on Windows, where most such systems run. */
    private static String line(List<Delivery.Cell> cells, FileDrop.Settings settings) throws IOException {
        StringJoiner line = new StringJoiner(String.valueOf(settings.separator().sign()), "", "\r\n");
        for (Delivery.Cell cell : cells) {
            if (cell.isNumber()) {
                line.add(settings.decimalComma() ? cell.text().replace('.', ',') : cell.text());
            } else {
                StringWriter guarded = new StringWriter();
                new CsvRows(guarded).text(cell.text().replaceAll("\\R", " "));
                line.add(guarded.toString());
            }
        }
        return line.toString();
    }
}
