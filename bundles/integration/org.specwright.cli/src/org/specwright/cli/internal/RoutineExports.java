package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;
import org.specwright.project.Laboratory;
import org.specwright.report.Certificate;
import org.specwright.report.ReportFormat;
import org.specwright.routine.Destinations;
import org.specwright.routine.Line;
import org.specwright.routine.LineCsv;
import org.specwright.routine.LineFilter;
import org.specwright.routine.Outbox;
import org.specwright.routine.ResultLog;
import org.specwright.routine.WideExport;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands by which recorded results leave. They work while another program has the project open. */
final class RoutineExports {
    private RoutineExports() {}

    @Command(name = "results", description = "Write the recorded results as a table, the oldest first.")
    static final class Results extends RoutineRecords.OnLog {
        @Mixin
        private BomOption bom = new BomOption();

        @Mixin
        private ResultFilterOptions filtering = new ResultFilterOptions();

        @Option(names = "--wide", description = "Write a line for each measurement, and not for each property.")
        private boolean wide;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = "The CSV file to write, or with --wide also xlsx; standard output if not given.")
        private Optional<Path> output = Optional.empty();

        @Override
        int on(ResultLog log, Terminal terminal) {
            LineFilter filter = filtering.filter(log, terminal);
            Supplier<Stream<Line>> lines = () -> log.lines(filter);
            try {
                if (output.isPresent() && wide) {
                    write(output.get(), WideExport.content(output.get(), lines), ".csv", ".xlsx");
                } else if (output.isPresent()) {
                    write(output.get(), out -> LineCsv.write(lines.get(), out), ".csv");
                } else if (wide) {
                    WideExport.writeCsv(lines, terminal.out());
                } else {
                    LineCsv.write(lines.get(), terminal.out());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Main.DONE;
        }
    }

    @Command(name = "certificate", description = "Write the certificate of analysis of a sample or a lot.")
    static final class Certify extends RoutineRecords.OnLog {
        @Parameters(
                index = "1..*",
                paramLabel = "MEASUREMENT",
                description = "Numbers; or else all that pass the filter, such as --field lot=A12.")
        private List<Long> measurements = new ArrayList<>();

        @Option(
                names = {"-o", "--output"},
                paramLabel = "PDF",
                required = true,
                description = "The file to write, which ends in .pdf or .html.")
        private Path output = Arguments.REQUIRED;

        @Mixin
        private ResultFilterOptions filtering = new ResultFilterOptions();

        @Override
        int on(ResultLog log, Terminal terminal) {
            ReportFormat format = ReportFormat.of(output);
            LineFilter filter = filtering.filter(log, terminal);
            if (measurements.isEmpty() == filter.equals(LineFilter.ALL)) {
                throw new InputException(
                        "Give either the numbers of the measurements, or a filter such as --field lot=A12.");
            }
            String html = Certificate.of(
                    log,
                    measurements.isEmpty()
                            ? log.lines(filter).map(Line::measurement).toList()
                            : measurements);
            WholeFile.write(output, out -> format.write(html, out));
            if (Laboratory.of(log.folder()).name().isEmpty()) {
                terminal.add("The certificate names no laboratory. Give its name with: specwright project laboratory");
            }
            terminal.print(output.toString());
            return Main.DONE;
        }
    }

    @Command(
            name = "deliver",
            description = "Send the results that are waiting for a destination. If any are left, that is exit code 1.")
    static final class Deliver extends RoutineRecords.OnLog {
        @Override
        int on(ResultLog log, Terminal terminal) {
            int code = Main.DONE;
            List<Laboratory.Outlet> outlets = Laboratory.of(log.folder()).outlets();
            for (Laboratory.Outlet outlet : outlets) {
                Outbox outbox = new Outbox(log, outlet);
                try {
                    outbox.send(terminal);
                } catch (InputException | PluginException away) {
                    terminal.add(Destinations.title(outlet) + ": " + away.getMessage());
                }
                long waiting = outbox.waiting();
                terminal.print(Destinations.title(outlet) + ": " + Words.count(waiting, "result is", "results are")
                        + " waiting.");
                code = waiting > 0 ? Main.FAILED : code;
            }
            if (outlets.isEmpty()) {
                terminal.print("The project has no destination of results.");
            }
            return code;
        }
    }
}
