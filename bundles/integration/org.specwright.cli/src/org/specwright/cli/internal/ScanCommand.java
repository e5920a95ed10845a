package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Measurement;
import org.specwright.instrument.RawScan;
import org.specwright.io.DataFiles;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scan",
        description =
                "Measure a sample's spectrum. Unless the channel's checklist stands passed, only --raw is allowed.")
public final class ScanCommand implements Task {
    @Mixin
    private SignInOptions signingIn = new SignInOptions();

    private static final String AUTOMATIC = "auto";

    @Mixin
    private DeviceOptions connecting = new DeviceOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write: .csv, .xlsx, .jdx or .mat.")
    private Path output = Arguments.REQUIRED;

    @Option(names = "--sample", paramLabel = "NAME", description = "The sample's name; \"sample\" if not given.")
    private String sample = "sample";

    @Option(names = "--raw", description = "One scan as the device gives it, on its own axis, with no correction.")
    private boolean raw;

    @Option(
            names = "--milliseconds",
            paramLabel = "MS",
            description = "The integration time of --raw, or \"auto\"; 10 if not given.")
    private String milliseconds = "";

    @Override
    public int run(Terminal terminal) {
        if (!raw && !milliseconds.isEmpty()) {
            throw new InputException(
                    "--milliseconds goes with --raw. For samples, use: specwright instrument settings milliseconds=...");
        }
        DataFiles.writerOf(output.toString());
        try (Instrument instrument = connecting.connect(terminal)) {
            DataSet data = raw ? raw(instrument, terminal) : corrected(instrument, terminal);
            new Outputs(List.of())
                    .add(output, DataFiles.content(data, output.toString(), terminal))
                    .write();
            terminal.print(
                    instrument.name() + ": " + data.spectra().signal().title().toLowerCase(Locale.ROOT) + ", "
                            + data.spectra().axis());
        }
        return Main.DONE;
    }

    private DataSet raw(Instrument instrument, Terminal terminal) {
        OptionalDouble time = switch (milliseconds) {
            case "" -> OptionalDouble.empty();
            case AUTOMATIC -> instrument.automaticTime(connecting.channel(), sample, terminal);
            default -> OptionalDouble.of(Arguments.number("--milliseconds", milliseconds));
        };
        RawScan scan = instrument.raw(connecting.channel(), sample, time, terminal);
        if (!scan.scan().saturated().isEmpty()) {
            terminal.add("The detector was saturated: " + scan.summary() + ".");
        }
        return scan.data();
    }

    private DataSet corrected(Instrument instrument, Terminal terminal) {
        connecting.requireReady(instrument);
        Measurement measurement = instrument.measure(connecting.channel(), sample, terminal);
        measurement.warnings().forEach(terminal::add);
        return measurement.data();
    }
}
