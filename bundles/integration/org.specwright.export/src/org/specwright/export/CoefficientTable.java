package org.specwright.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.export.spi.Exporter;
import org.specwright.export.spi.WrittenModel;
import org.specwright.io.spi.CsvRows;

/** The coefficients of linear models as CSV: a line for the intercept, and one for each point. */
public final class CoefficientTable implements Exporter {
    @Override
    public void write(WrittenModel model, OutputStream out, Notes notes) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        CsvRows rows = new CsvRows(writer);
        rows.row(List.of("property", "steps_first", "position", "coefficient"));
        Map<String, List<String>> byFirstSteps = new LinkedHashMap<>();
        for (WrittenModel.Line line : model.lines()) {
            rows.text(line.property())
                    .text(line.steps())
                    .text("intercept")
                    .number(line.intercept())
                    .endRow();
            for (int point = 0; point < line.axis().size(); point++) {
                rows.text(line.property())
                        .text(line.steps())
                        .text(ProfileArithmetic.label(line.axis(), point))
                        .number(line.coefficients()[point])
                        .endRow();
            }
            if (!line.steps().isEmpty()) {
                byFirstSteps
                        .computeIfAbsent(line.steps(), steps -> new ArrayList<>())
                        .add(line.property());
            }
        }
        byFirstSteps.forEach((steps, properties) ->
                notes.add("The coefficients of " + Words.list(properties) + " hold only for spectra that went through "
                        + steps + " first, as this model does it. That is not linear, so it is not in the table."));
        notes.add("A table of coefficients gives no outlier distances, so nothing warns of a foreign spectrum.");
        writer.flush();
    }
}
