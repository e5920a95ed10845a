package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.specwright.export.Exporters;
import org.specwright.model.Analyser;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a model for other programs: as ONNX, or as a table of coefficients.")
public final class ExportCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The file of a quantification model or a profile.")
    private Path modelFile = Arguments.REQUIRED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Its ending chooses the form: .onnx, or .csv for coefficients.")
    private Path output = Arguments.REQUIRED;

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        Analyser model = Arguments.quantifier(modelFile, terminal);
        model.warnings().forEach(terminal.about(modelFile)::add);
        new Outputs(List.of(modelFile))
                .add(output, Exporters.content(model, output, terminal))
                .write();
        terminal.print("Wrote " + output + ".");
        return Main.DONE;
    }
}
