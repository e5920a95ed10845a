package org.specwright.cli.internal;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.identification.HitList;
import org.specwright.core.InputException;
import org.specwright.core.data.Spectra;
import org.specwright.io.spi.CsvRows;
import org.specwright.model.ClassModel;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "hits", description = "Rank the products of an identification for each spectrum, as a CSV table.")
public final class HitsCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "An identification model.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(index = "1", paramLabel = "FILE", description = "The unknown spectra.")
    private Path file = Arguments.REQUIRED;

    @Option(names = "--count", paramLabel = "N", description = "The number of hits for each spectrum; 5 unless given.")
    private int count = 5;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The CSV file to write, in place of standard output.")
    private Optional<Path> output = Optional.empty();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        if (count < 1) {
            throw new InputException("--count must be 1 or more.");
        }
        ClassModel model = Arguments.identifier(modelFile, terminal);
        Spectra spectra = reading.read(file, terminal).spectra();
        List<HitList> lists = Arguments.at(file, () -> HitList.of(model, spectra, terminal.about(file), terminal));
        new TableOutput(output, () -> reading.outputs(List.of(modelFile, file))).write("Hits", terminal, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            CsvRows rows = new CsvRows(writer);
            rows.row(List.of("sample", "rank", "product", "score", "distance", "passes"));
            for (HitList list : lists) {
                int rank = 0;
                for (HitList.Hit hit : list.hits().stream().limit(count).toList()) {
                    rank++;
                    rows.text(list.sample())
                            .number(rank)
                            .text(hit.product())
                            .number(hit.score())
                            .number(hit.distance())
                            .text(String.valueOf(hit.passes()))
                            .endRow();
                }
                if (rank == 0) {
                    terminal.add(
                            list.sample() + " has no hits: " + list.evidence().fault());
                }
            }
            writer.flush();
        });
        return Main.DONE;
    }
}
