package org.specwright.io.table.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.io.spi.CsvRows;

/** Writes the tidy table in UTF-8, with commas and decimal points. */
public final class CsvWriter implements SpectraWriter<NoSettings> {

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes) throws IOException {
        write(data, out, settings, notes, Progress.NONE);
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes, Progress progress)
            throws IOException {
        Runnable rowDone = progress.counting("Writing", data.count());
        List<Column> columns = Tidy.columns(data, notes);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        CsvRows rows = new CsvRows(text);
        rows.row(Tidy.header(columns, data.spectra().axis()));
        for (int row = 0; row < data.count(); row++) {
            for (Column column : columns) {
                rows.text(column.cells().get(row));
            }
            for (double value : data.spectra().values().row(row)) {
                rows.number(Double.isFinite(value) ? value : Double.NaN);
            }
            rows.endRow();
            rowDone.run();
        }
        text.flush();
    }
}
