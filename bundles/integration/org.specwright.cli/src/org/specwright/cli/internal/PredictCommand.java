package org.specwright.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.FileProgress;
import org.specwright.model.Analyser;
import org.specwright.report.ResultCsv;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "predict", description = "Quantify, identify or qualify spectra with a model, and write a CSV table.")
public final class PredictCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files of spectra, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The CSV file to write, in place of standard output.")
    private Optional<Path> output = Optional.empty();

    @Option(
            names = "--expect",
            paramLabel = "PRODUCT",
            description = "Verify: end with exit code 1 unless every spectrum is identified as this product.")
    private Optional<String> expect = Optional.empty();

    private Optional<Verification> verification = Optional.empty();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        Analyser model = Arguments.analyser(modelFile, terminal);
        model.warnings().forEach(terminal.about(modelFile)::add);
        verification = expect.map(product -> new Verification(model, product));
        new TableOutput(
                        output,
                        () -> reading.outputs(Stream.concat(Stream.of(modelFile), files.stream())
                                .toList()))
                .write("Predictions", terminal, out -> write(model, out, terminal));
        return verification.map(check -> check.finish(terminal)).orElse(Main.DONE);
    }

    private void write(Analyser model, OutputStream out, Terminal terminal) throws IOException {
        ResultCsv csv = new ResultCsv(verification.isPresent() ? model.table().verifying() : model.table(), out);
        FileProgress progress = FileProgress.of(files.size(), terminal);
        for (Path file : files) {
            BatchReadAhead.<DataSet>run(
                    batches -> DataFiles.readInBatches(file, reading.options(), terminal, progress.ofEach(), batches),
                    (batch, notes) -> Arguments.at(
                                    file, () -> model.analyse(batch.spectra(), notes, terminal::isCancelled))
                            .forEach(result -> csv.add(verification
                                    .map(check -> check.check(result))
                                    .orElse(result))),
                    terminal.about(file));
            progress.fileDone().run();
        }
        csv.finish();
    }
}
