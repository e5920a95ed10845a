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
    private static final List<String> COLUMNS =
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
        Sample sample = line.sample();
        Outcome outcome = line.outcome();
        ResultLimits limits = outcome.estimate().map(Estimate::limits).orElse(ResultLimits.NONE);
        String details = outcome.cells().entrySet().stream()
                .filter(cell -> !cell.getValue().isEmpty())
                .map(cell -> cell.getKey() + "=" + cell.getValue())
                .collect(Collectors.joining("; "));
        try {
            new CsvRows(out)
                    .number(line.measurement())
                    .text(Sql.TIME.format(sample.time()))
                    .text(sample.name())
                    .text(sample.expected())
                    .text(outcome.model().name())
                    .text(outcome.headline())
                    .text(Words.of(outcome.verdict()))
                    .text(outcome.property())
                    .number(outcome.number(Estimate::predicted))
                    .number(outcome.number(Estimate::lower))
                    .number(outcome.number(Estimate::upper))
                    .text(outcome.flags())
                    .text(limits.warning().toString())
                    .text(limits.action().toString())
                    .number(line.reference())
                    .number(line.residual())
                    .text(outcome.reasons())
                    .text(sample.warnings())
                    .text(outcome.notes())
                    .text(details)
                    .number(outcome.model().number())
                    .text(outcome.model().sha256())
                    .text(sample.instrument())
                    .text(sample.channel())
                    .text(sample.source())
                    .text(sample.user())
                    .endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
