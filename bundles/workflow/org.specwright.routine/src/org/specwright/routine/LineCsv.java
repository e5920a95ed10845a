package org.specwright.routine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.io.spi.CsvRows;
import org.specwright.model.result.ResultLimits;
import org.specwright.records.Sql;

/** Results as CSV. The columns are the same whatever the models. */
public final class LineCsv {
    public static final List<String> COLUMNS =
            List.of(("measurement,time,sample,expected,model,result,verdict,property,predicted,lower,upper,flags,"
                            + "warning_limits,action_limits,reference,residual,reasons,warnings,notes,details,"
                            + "model_version,model_sha256,instrument,channel,source,user")
                    .split(","));

    private LineCsv() {}

    public static void write(Stream<Line> lines, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        write(lines, writer);
        writer.flush();
    }

    public static void write(Stream<Line> lines, Writer out) throws IOException {
        heading(out);
        try {
            lines.forEach(line -> row(line, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static void heading(Writer out) throws IOException {
        new CsvRows(out).row(COLUMNS);
    }

    public static void row(Line line, Writer out) {
        try {
            CsvRows row = new CsvRows(out);
            for (Object cell : cells(line)) {
                if (cell instanceof Number number) {
                    row.number(number.doubleValue());
                } else {
                    row.text(cell.toString());
                }
            }
            row.endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text or a number for each of the {@link #COLUMNS}. */
    public static List<Object> cells(Line line) {
        Sample sample = line.sample();
        Outcome outcome = line.outcome();
        ResultLimits limits = outcome.estimate().map(Estimate::limits).orElse(ResultLimits.NONE);
        String details = outcome.cells().entrySet().stream()
                .filter(cell -> !cell.getValue().isEmpty())
                .map(cell -> cell.getKey() + "=" + cell.getValue())
                .collect(Collectors.joining("; "));
        return List.of(
                line.measurement(),
                Sql.TIME.format(sample.time()),
                sample.name(),
                sample.expected(),
                outcome.model().name(),
                outcome.headline(),
                Words.of(outcome.verdict()),
                outcome.property(),
                outcome.number(Estimate::predicted),
                outcome.number(Estimate::lower),
                outcome.number(Estimate::upper),
                outcome.flags(),
                limits.warning().toString(),
                limits.action().toString(),
                line.reference(),
                line.residual(),
                outcome.reasons(),
                sample.warnings(),
                outcome.notes(),
                details,
                outcome.model().number(),
                outcome.model().sha256(),
                sample.instrument(),
                sample.channel(),
                sample.source(),
                sample.user());
    }
}
