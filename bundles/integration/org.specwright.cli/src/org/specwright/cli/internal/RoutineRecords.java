package org.specwright.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Numbers;
import org.specwright.plot.draw.Svg;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.routine.ControlChart;
import org.specwright.routine.Line;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import org.specwright.routine.SentBack;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands on recorded results. All but {@code send} work while another program has the project open. */
final class RoutineRecords {
    private RoutineRecords() {}

    abstract static class OnLog implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path folder = Arguments.REQUIRED;

        @Override
        public int run(Terminal terminal) {
            return on(new ResultLog(folder), terminal);
        }

        abstract int on(ResultLog log, Terminal terminal);

        /** The ending keeps an export from replacing one of the project's own files. */
        static void write(Path file, WholeFile.Content content, String... endings) {
            if (Stream.of(endings).noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
                throw new InputException("The name " + file + " must end in " + String.join(" or ", endings) + ".");
            }
            WholeFile.write(file, content);
        }
    }

    @Command(name = "reference", description = "Enter reference values, and show their history, newest first.")
    static final class Reference extends OnLog {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "MEASUREMENT",
                description = "Its number; without it, the history of all.")
        private Optional<Long> measurement = Optional.empty();

        @Parameters(
                index = "2..*",
                paramLabel = "PROPERTY=VALUE",
                description = "Such as protein=12.4. No value withdraws the one in force.")
        private List<String> values = new ArrayList<>();

        @Override
        int on(ResultLog log, Terminal terminal) {
            measurement.ifPresent(number -> {
                log.linesOf(number);
                log.enter(values.stream().map(given -> reference(number, given)).toList());
            });
            TextTable table = TextTable.ofText().row("time", "user", "measurement", "sample", "property", "value");
            log.referenceHistory().stream()
                    .filter(entry -> measurement.orElse(entry.measurement()) == entry.measurement())
                    .forEach(entry -> table.row(
                            entry.time().toString(),
                            entry.user(),
                            String.valueOf(entry.measurement()),
                            entry.sample(),
                            entry.property(),
                            Double.isNaN(entry.value()) ? "withdrawn" : Numbers.exact(entry.value())));
            terminal.print(table.toString());
            return Main.DONE;
        }

        /** A property's name may hold an equals sign, but a number cannot. */
        private static ResultLog.Reference reference(long measurement, String given) {
            int sign = given.lastIndexOf('=');
            if (sign < 0) {
                throw new InputException("Write \"" + given + "\" as PROPERTY=VALUE, such as protein=12.4.");
            }
            return ResultLog.Reference.typed(measurement, given.substring(0, sign), given.substring(sign + 1));
        }
    }

    @Command(name = "chart", description = "Check the residuals on control charts. A broken rule is exit code 1.")
    static final class Chart extends OnLog {
        @Mixin
        private ResultFilterOptions filtering = new ResultFilterOptions();

        @Option(names = "--property", paramLabel = "NAME", description = "Only this property.")
        private String property = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "SVG",
                description = "Draw the chart to this file.")
        private Optional<Path> output = Optional.empty();

        @Override
        int on(ResultLog log, Terminal terminal) {
            List<Line> referenced = log.referenced();
            List<ControlChart> charts = ControlChart.of(referenced.stream()
                    .filter(filtering.filter(log, terminal)::accepts)
                    .filter(line ->
                            property.isEmpty() || line.outcome().property().equalsIgnoreCase(property))
                    .toList());
            if (charts.isEmpty()) {
                throw new InputException("None of these results has a reference value. "
                        + (ControlChart.of(referenced).isEmpty()
                                ? "Enter some with: specwright routine reference"
                                : "Without a filter, the charts are: " + titles(ControlChart.of(referenced))));
            }
            if (output.isPresent()) {
                if (charts.size() > 1) {
                    throw new InputException(
                            "A file takes one chart. Choose with --model, --property or --sample among: "
                                    + titles(charts));
                }
                write(
                        output.get(),
                        out -> out.write(Svg.of(charts.get(0).plot(), 900, 420).getBytes(StandardCharsets.UTF_8)),
                        ".svg");
            }
            charts.forEach(chart -> terminal.print(chart.title() + ": " + chart.summary()));
            return charts.stream().allMatch(chart -> chart.signals().isEmpty()) ? Main.DONE : Main.FAILED;
        }

        private static String titles(List<ControlChart> charts) {
            return charts.stream().map(ControlChart::title).collect(Collectors.joining("; ", "", "."));
        }
    }

    @Command(
            name = "send",
            description = "Make a new data set of routine samples and their reference values, and print its file.")
    static final class Send extends OnLog {
        @Parameters(
                index = "1..*",
                paramLabel = "MEASUREMENT",
                description = "Numbers; all that pass the filter if none is given.")
        private List<Long> measurements = new ArrayList<>();

        @Option(names = "--name", paramLabel = "NAME", description = "The new data set's name.")
        private String name = "Routine samples";

        @Option(names = "--with", paramLabel = "DATA_SET", description = "Start with the rows of this data set.")
        private Optional<String> with = Optional.empty();

        @Option(names = "--referenced", description = "Only samples that have a reference value.")
        private boolean referenced;

        @Mixin
        private ResultFilterOptions filtering = new ResultFilterOptions();

        @Override
        int on(ResultLog log, Terminal terminal) {
            LineFilter filter = filtering.filter(log, terminal);
            Stream<Line> lines = measurements.isEmpty()
                    ? log.lines(filter)
                    : measurements.stream()
                            .flatMap(number -> log.linesOf(number).stream())
                            .filter(filter::accepts);
            List<Long> chosen = lines.filter(line -> !referenced || !Double.isNaN(line.reference()))
                    .map(Line::measurement)
                    .toList();
            try (Project project = Project.open(log.folder())) {
                Optional<Item> base =
                        with.map(wanted -> Arguments.at("--with", () -> project.named(wanted, Kind.DATA_SET)));
                DataSet data = SentBack.of(
                        log,
                        chosen,
                        base.map(item ->
                                Map.entry(item.name(), project.readData(item).current())),
                        terminal);
                terminal.print(project.addData(name, data, SentBack.origin(base.map(Item::name)))
                        .file()
                        .toString());
            }
            return Main.DONE;
        }
    }

    @Command(name = "acknowledge", description = "Acknowledge the open alerts, and print them.")
    static final class Acknowledge extends OnLog {
        @Override
        int on(ResultLog log, Terminal terminal) {
            List<Long> open = log.openAlerts();
            TextTable table = TextTable.ofText();
            open.stream()
                    .flatMap(number -> log.linesOf(number).stream())
                    .forEach(line -> table.row(
                            String.valueOf(line.measurement()),
                            line.sample().name(),
                            line.outcome().headline(),
                            line.reasons()));
            log.acknowledge(open);
            terminal.print(open.isEmpty() ? "No alert is open." : table.toString());
            return Main.DONE;
        }
    }
}
