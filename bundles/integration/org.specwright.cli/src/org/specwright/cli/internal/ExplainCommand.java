package org.specwright.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.explanation.Importance;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.core.InputException;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.treatment.Treated;
import org.specwright.io.spi.CsvRows;
import org.specwright.model.Model;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description =
                "Show which wavelengths matter to a model, or which calibration samples a local model uses, as a CSV table.")
public final class ExplainCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model that predicts a quantity.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The spectra whose predictions are to be explained, such as those of the calibration.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The CSV file to write, in place of standard output.")
    private Optional<Path> output = Optional.empty();

    @Option(
            names = "--neighbours",
            description = "List the neighbours of each spectrum, in place of the importance of each band.")
    private boolean neighbours;

    @Option(names = "--property", paramLabel = "NAME", description = Arguments.ONE_PROPERTY)
    private String property = "";

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        Model model = Arguments.model(modelFile, property, terminal);
        Spectra spectra = reading.read(file, terminal).spectra();
        new TableOutput(output, () -> reading.outputs(List.of(modelFile, file)))
                .write("Explanations", terminal, out -> {
                    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                    if (neighbours) {
                        writeNeighbours(
                                model,
                                Arguments.at(file, () -> model.treat(spectra, terminal.about(file), terminal))
                                        .treated(),
                                new CsvRows(writer));
                    } else {
                        write(
                                Arguments.at(file, () -> Importance.of(model, spectra, terminal.about(file), terminal)),
                                new CsvRows(writer));
                    }
                    writer.flush();
                });
        return Main.DONE;
    }

    private static void write(Importance importance, CsvRows rows) throws IOException {
        rows.row(List.of("from", "to", "importance"));
        for (int band = 0; band < importance.count(); band++) {
            rows.text(importance.axis().label(importance.from(band)))
                    .text(importance.axis().label(importance.to(band)))
                    .number(importance.shares()[band])
                    .endRow();
        }
    }

    private static void writeNeighbours(Model model, Treated treated, CsvRows rows) throws IOException {
        rows.row(List.of("sample", "rank", "neighbour", "reference", "distance", "weight"));
        for (int row : treated.goodRows()) {
            List<Neighbour> found = Neighbourhoods.of(model, treated, row);
            if (found.isEmpty()) {
                throw new InputException(
                        "This model predicts every spectrum by the same equation, so it has no neighbours. Only a local method, such as local-pls, has some.");
            }
            for (int rank = 1; rank <= found.size(); rank++) {
                Neighbour each = found.get(rank - 1);
                rows.text(treated.spectra().names().get(row))
                        .number(rank)
                        .text(each.sample())
                        .number(each.reference())
                        .number(each.distance())
                        .number(each.weight())
                        .endRow();
            }
        }
    }
}
