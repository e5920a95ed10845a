package com.example.lab;

import java.nio.file.Path;
import org.specwright.core.data.Spectra;
import org.specwright.library.building.ModelBuilder;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lab-peaks", description = "Say where each spectrum is highest.")
public final class PeaksCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "The spectra, in any format that Specwright reads.")
    private Path file;

    @Option(names = "--skip", paramLabel = "POINTS", description = "Leave out so many points at each end.")
    private int skip;

    @Override
    public int run(Terminal terminal) {
        Spectra spectra = ModelBuilder.read(file, terminal).spectra();
        Peaks peaks = Peaks.of(spectra, skip);
        for (int row = 0; row < spectra.count(); row++) {
            terminal.print(spectra.names().get(row) + ": " + peaks.heights()[row] + " at " + peaks.positions()[row]);
        }
        return 0;
    }
}
