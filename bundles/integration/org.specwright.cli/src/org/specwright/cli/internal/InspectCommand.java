package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Note;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Extension;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.Input;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Provenance;
import org.specwright.model.profile.Profile;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Say what data files or model files hold.")
public final class InspectCommand implements Task {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files of spectra, folders of them, or models.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    private record Description(Document json, String text) {}

    @Override
    public int run(Terminal terminal) {
        List<Description> all = files.stream()
                .map(file -> ModelFile.isModel(file) ? ofModel(file, terminal) : ofData(file, terminal))
                .toList();
        printing.print(
                terminal,
                () -> new Document()
                        .putChildren(
                                "files", all.stream().map(Description::json).toList()),
                () -> all.stream().map(Description::text).collect(Collectors.joining("\n\n")));
        return Main.DONE;
    }

    private static Description ofModel(Path file, Terminal terminal) {
        Analyser any = Arguments.analyser(file, terminal);
        if (any instanceof Profile profile) {
            TextTable about = TextTable.ofText();
            profile.contents().forEach(about::row);
            return new Description(
                    new Document()
                            .put("file", file.toString())
                            .put("model", ProfileSummary.json(profile))
                            .putTexts("modelWarnings", Note.texts(profile.warnings())),
                    file + "\n" + about + "\n\n" + TextTable.of(ProfileTable.of(profile))
                            + ModelSummary.sentences(profile.warnings()));
        }
        if (!(any instanceof Calibrated model)) {
            return new Description(
                    new Document().put("file", file.toString()).put("model", ClassSummary.json(any)),
                    file + "\n" + ClassSummary.text(any));
        }
        Provenance provenance = model.provenance();
        String command = RebuildCommand.of(model, file.toString());
        Document json = new Document()
                .put("file", file.toString())
                .put("model", model instanceof Model equation ? ModelSummary.json(equation) : ClassSummary.json(model))
                .put("created", provenance.created())
                .put("dataSha256", provenance.dataSha256())
                .putTexts("validatedOn", provenance.validatedOn())
                .putTexts("modelWarnings", Note.texts(model.warnings()))
                .put("command", command);
        TextTable origin = TextTable.ofText()
                .row("Takes", model.treatment().inputAxis().toString())
                .row("Built", provenance.created() + " by " + provenance.user() + " with " + provenance.program())
                .row(
                        "Validated on",
                        provenance.validatedOn().isEmpty() ? "nothing so far" : Words.list(provenance.validatedOn()))
                .row("Command", command);
        return new Description(
                json,
                file + "\n"
                        + (model instanceof Model equation
                                ? ModelSummary.text(equation, FigureTable.of(equation), model.warnings())
                                : ClassSummary.text(model) + ModelSummary.sentences(model.warnings()))
                        + "\n\n" + origin);
    }

    private Description ofData(Path file, Terminal terminal) {
        Detections findings = new Detections();
        DataSet data = DataFiles.read(List.of(Input.of(file)), reading.options(), terminal, terminal, findings);
        Spectra spectra = data.spectra();
        Axis axis = spectra.axis();
        long missing = missingIn(spectra.values().backingArray());
        Document detected = new Document();
        findings.settings().forEach((key, found) -> detected.put(key, found.value()));
        Document units = new Document();
        data.columns().stream()
                .filter(column -> !column.unit().isEmpty())
                .forEach(column -> units.put(column.name(), column.unit()));
        Document json = new Document()
                .put("file", file.toString())
                .putTexts(
                        "readers",
                        findings.readers().stream().map(Extension::id).toList())
                .put("spectra", spectra.count())
                .put("points", axis.size())
                .put("first", axis.first())
                .put("last", axis.last())
                .put("unit", axis.unit().plainSymbol())
                .put("signal", Words.of(spectra.signal()))
                .put("missingValues", missing)
                .putTexts("columns", data.columns().stream().map(Column::name).toList())
                .put("columnUnits", units)
                .put("detected", detected);
        TextTable text = TextTable.ofText()
                .row(
                        "Format",
                        Words.list(
                                findings.readers().stream().map(Extension::name).toList()))
                .row("Spectra", spectra.count() + " (" + Words.list(spectra.names(), 3) + ")")
                .row("Axis", axis + (axis.isEven() ? "" : ", uneven"))
                .row(
                        "Signal",
                        Words.of(spectra.signal())
                                + (missing == 0 ? "" : ", " + Words.count(missing, "value") + " missing"));
        findings.settings().forEach((key, found) -> text.row("Detected " + key, withOthers(found)));
        data.columns().forEach(column -> text.row("Column " + column.title(), summary(column)));
        return new Description(json, file + "\n" + text);
    }

    private static long missingIn(double[] values) {
        int count = 0;
        for (double value : values) {
            if (Double.isNaN(value)) {
                count++;
            }
        }
        return count;
    }

    private static String summary(Column column) {
        if (column.isNumeric()) {
            DoubleSummaryStatistics values =
                    Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
            long lacking = column.cells().size() - values.getCount();
            return Numbers.rounded(values.getMin(), 6) + " to " + Numbers.rounded(values.getMax(), 6)
                    + (lacking == 0 ? "" : ", " + lacking + " missing");
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        column.cells().forEach(cell -> counts.merge(cell.isBlank() ? "(empty)" : cell, 1, Integer::sum));
        return Words.list(
                counts.entrySet().stream()
                        .map(each -> each.getKey() + (each.getValue() > 1 ? " (" + each.getValue() + ")" : ""))
                        .toList(),
                5);
    }

    private static String withOthers(Detections.Detected found) {
        List<String> others = found.choices().stream()
                .filter(choice -> !choice.equals(found.value()))
                .toList();
        return found.value() + (others.isEmpty() ? "" : " (or " + Words.list(others, 4) + ")");
    }
}
