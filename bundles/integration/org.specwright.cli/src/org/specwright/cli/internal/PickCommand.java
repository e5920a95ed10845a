package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.upkeep.Picking;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.model.Analyser;
import org.specwright.report.ResultCsv;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pick",
        description = "Choose the new samples that are most worth a reference analysis, and write a CSV table.")
public final class PickCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A quantification model, or a profile.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The new spectra, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", required = true, description = "How many samples can be analysed.")
    private int count;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "The file to write, in place of standard output.")
    private Optional<Path> output = Optional.empty();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        Analyser model = Arguments.quantifier(modelFile, terminal);
        Spectra spectra =
                DataFiles.read(files, reading.options(), terminal, terminal).spectra();
        List<Picking.Pick> picks = Picking.run(model, spectra, count, terminal, terminal);
        new TableOutput(
                        output,
                        () -> reading.outputs(Stream.concat(Stream.of(modelFile), files.stream())
                                .toList()))
                .write("Picks", terminal, out -> ResultCsv.write(picks, out));
        return Main.DONE;
    }
}
