package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.Comparison;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.store.Document;
import org.specwright.report.Reports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Validate several models of one property on the same samples.")
public final class CompareCommand implements Task {
    @Parameters(
            paramLabel = "MODEL... FILE",
            arity = "2..*",
            hideParamSyntax = true,
            description = "The model files, then spectra with reference values.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Option(names = "--property", paramLabel = "NAME", description = Arguments.ONE_PROPERTY)
    private String property = "";

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        Path file = files.get(files.size() - 1);
        List<Comparison.Named> models = files.subList(0, files.size() - 1).stream()
                .map(model -> new Comparison.Named(model.toString(), Arguments.model(model, property, terminal)))
                .toList();
        RowOptions.Chosen samples = rows.read(file, RowChoice::forValidation, reading, terminal);
        Comparison comparison = Arguments.at(
                file, () -> Comparison.run(models, samples.data(), samples.rows(), samples.origin(), terminal));
        comparison.notes().forEach(terminal.about(file)::add);
        reading.outputs(files)
                .addReport(reporting.file(), () -> Reports.comparison(comparison, RebuildCommand::of))
                .write();
        printing.print(
                terminal,
                () -> json(comparison),
                () -> TextTable.of(FigureTable.of(comparison)) + "\n\n" + String.join("\n", comparison.verdict()));
        return Main.DONE;
    }

    private static Document json(Comparison comparison) {
        List<Document> entries = comparison.entries().stream()
                .map(entry -> ModelSummary.add(
                                ModelSummary.json(entry.validation().model()), entry.validation())
                        .put("file", entry.name())
                        .put("worseThanBestP", comparison.againstBest(entry).p()))
                .toList();
        return new Document()
                .put("best", comparison.best().name())
                .put("fair", comparison.fair())
                .putChildren("models", entries);
    }
}
