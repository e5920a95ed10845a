package org.specwright.routine;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.io.spi.CsvRows;
import org.specwright.routine.spi.Delivery;

/** Writes a {@link WideTable}. Numbers keep every digit, and a workbook shows them with their property's decimals. */
public final class WideExport {
    private static final int ROWS_OF_A_SHEET = 1_048_575;
    private static final int ROWS_HELD = 1000;

    private WideExport() {}

    /** A workbook if the name ends in .xlsx, and otherwise CSV. */
    public static WholeFile.Content content(Path file, Supplier<Stream<Line>> lines) {
        return out -> {
            if (isWorkbook(file)) {
                writeWorkbook(lines, out);
            } else {
                Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                writeCsv(lines, writer);
                writer.flush();
            }
        };
    }

    public static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** @param lines is asked twice: for the columns, and for the rows */
    public static void writeCsv(Supplier<Stream<Line>> lines, Writer out) throws IOException {
        Snapshot all = Snapshot.of(lines);
        CsvRows rows = new CsvRows(out);
        rows.row(all.table().headings());
        for (Iterator<SampleResult> results = all.results(); results.hasNext(); rows.endRow()) {
            for (Delivery.Cell cell : all.table().cells(results.next()).values()) {
                if (cell.isNumber()) {
                    rows.number(cell.number());
                } else {
                    rows.text(cell.text());
                }
            }
        }
    }

    private static void writeWorkbook(Supplier<Stream<Line>> lines, OutputStream out) throws IOException {
        Snapshot all = Snapshot.of(lines);
        if (all.count() > ROWS_OF_A_SHEET) {
            throw new InputException(
                    "A sheet cannot hold " + all.count() + " results. Choose fewer days, or write CSV.");
        }
        try (Workbook book = new Workbook(out, "Specwright", "0.1")) {

            Worksheet sheet = book.newWorksheet("Results");
            List<String> headings = all.table().headings();
            sheet.freezePane(0, 1);
            for (int column = 0; column < headings.size(); column++) {
                sheet.value(0, column, headings.get(column));
                sheet.style(0, column).bold().set();
                sheet.width(
                        column,
                        Math.min(
                                40,
                                headings.get(column).equals("time")
                                        ? 26
                                        : Math.max(12, headings.get(column).length() + 3)));
            }
            Iterator<SampleResult> results = all.results();
            for (int row = 1; results.hasNext(); row++) {
                int column = 0;
                for (Delivery.Cell cell : all.table().cells(results.next()).values()) {
                    put(sheet, row, column++, cell);
                }
                if (row % ROWS_HELD == 0) {
                    sheet.flush();
                }
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Delivery.Cell cell) {
        if (cell.isNumber()) {
            sheet.value(row, column, cell.number());
            if (cell.text().matches("-?\\d+(\\.\\d+)?")) {
                sheet.style(row, column)
                        .format(cell.text().replaceFirst("-?\\d+", "0").replaceAll("\\d", "0"))
                        .set();
            }
        } else if (!cell.text().isEmpty()) {
            sheet.inlineString(row, column, cell.text());
        }
    }

    /** Results that arrive between the two readings are left out, since they might lack their columns. */
    private record Snapshot(WideTable table, long count, Supplier<Stream<Line>> lines) {
        static Snapshot of(Supplier<Stream<Line>> lines) {
            AtomicLong count = new AtomicLong();
            WideTable table = new WideTable(SampleResult.of(lines.get()).peek(result -> count.incrementAndGet()));
            return new Snapshot(table, count.get(), lines);
        }

        Iterator<SampleResult> results() {
            return SampleResult.of(lines.get()).limit(count).iterator();
        }
    }
}
