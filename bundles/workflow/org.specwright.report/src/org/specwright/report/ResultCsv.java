package org.specwright.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.specwright.calibration.upkeep.Picking;
import org.specwright.io.spi.CsvRows;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;

/** Writes results as the table of {@code predict}, for the command line and the window alike. */
public final class ResultCsv {
    private final ResultTable table;
    private final Writer writer;
    private final CsvRows rows;

    /** Starts with the headings. The caller closes the stream, after {@link #finish}. */
    public ResultCsv(ResultTable table, OutputStream out) throws IOException {
        this.table = table;
        writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        rows = new CsvRows(writer);
        rows.row(table.headings());
    }

    public static void write(ResultTable table, List<Result> results, OutputStream out) throws IOException {
        ResultCsv csv = new ResultCsv(table, out);
        results.forEach(csv::add);
        csv.finish();
    }

    /** The table of {@code pick}. */
    public static void write(List<Picking.Pick> picks, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        CsvRows rows = new CsvRows(writer);
        rows.row(Picking.HEADINGS);
        for (Picking.Pick pick : picks) {
            rows.row(pick.cells());
        }
        writer.flush();
    }

    public void add(Result result) {
        try {
            for (ResultColumn column : table.columns()) {
                if (column instanceof ResultColumn.Numeric numeric) {
                    rows.number(numeric.number(result));
                } else {
                    rows.text(column.text(result));
                }
            }
            rows.endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void finish() throws IOException {
        writer.flush();
    }
}
