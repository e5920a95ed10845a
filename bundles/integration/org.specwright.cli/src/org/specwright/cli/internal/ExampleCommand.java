package org.specwright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.WholeFile;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.report.Reports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "example", description = "Calibrate on the simulated example, and write its data, model and report.")
public final class ExampleCommand implements Task {
    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "A new or empty folder for the files; a temporary one if not given.")
    private Optional<Path> folder = Optional.empty();

    @Override
    public int run(Terminal terminal) {
        Path home = emptyFolder();
        Path table = home.resolve("simulated-grain.csv");
        Path newSamples = home.resolve("simulated-new-samples.csv");
        Path modelFile = home.resolve("protein." + ModelFile.EXTENSION);
        Path report = home.resolve("report.html");
        DataSet data = Example.dataSet();
        Calibration calibration = Calibration.run(data, Example.plan(), table.toString(), terminal);
        calibration.notes().forEach(terminal::add);
        Model model = calibration.model();
        new Outputs(List.of())
                .add(table, DataFiles.content(data, table.toString(), terminal))
                .add(newSamples, DataFiles.content(Example.newSamples(), newSamples.toString(), terminal))
                .addModel(modelFile, model)
                .addReport(
                        Optional.of(report),
                        () -> Reports.calibration(
                                calibration, Optional.empty(), RebuildCommand.of(model, modelFile.toString())))
                .write();
        terminal.print("The example: protein in grain. Its spectra and reference values are simulated.\n");
        terminal.print(ModelSummary.text(model, FigureTable.of(calibration), Advice.on(calibration)));
        terminal.print(
                "\nTry next: " + ShellLine.line(List.of("predict", modelFile.toString(), newSamples.toString())));
        terminal.print("Report: " + report.toAbsolutePath());
        return Main.DONE;
    }

    private Path emptyFolder() {
        try {
            if (folder.isEmpty()) {
                return Files.createTempDirectory("specwright-example-");
            }
            Path given = folder.get();
            try (Stream<Path> entries = Files.list(Files.createDirectories(given))) {
                if (entries.findAny().isPresent()) {
                    throw new InputException(given + " is not empty. Name a new folder for the example.");
                }
            }
            return given;
        } catch (IOException e) {
            throw new InputException(
                    "Cannot make a folder for the example: " + WholeFile.reason(e) + ". Name one that can be written.",
                    e);
        }
    }
}
