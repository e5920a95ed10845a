package org.specwright.routine.trend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.specwright.io.spi.CsvRows;
import org.specwright.records.Sql;
import org.specwright.routine.Line;

/** The points of a trend as a table. */
public final class TrendCsv {
    private final CsvRows rows;

    public TrendCsv(Writer out) throws IOException {
        rows = new CsvRows(out);
        rows.row(List.of(
                "measurement,time,sample,model,value,flags,standardised,ewma,cusum_up,cusum_down,signals".split(",")));
    }

    public void add(Trend.Point point) {
        Line line = point.line();
        Drift drift = point.drift();
        try {
            rows.number(line.measurement())
                    .text(Sql.TIME.format(line.sample().time()))
                    .text(line.sample().name())
                    .text(line.outcome().model().name())
                    .number(point.value())
                    .text(line.outcome().flags())
                    .number(point.standardised())
                    .number(drift.ewma())
                    .number(drift.upward())
                    .number(drift.downward())
                    .text(((drift.ewmaSignals() ? "ewma " : "") + (drift.cusumSignals() ? "cusum" : "")).strip())
                    .endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
