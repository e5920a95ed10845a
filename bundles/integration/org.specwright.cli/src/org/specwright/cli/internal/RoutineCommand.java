package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.instrument.Instrument;
import org.specwright.routine.Cycle;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Line;
import org.specwright.routine.Pause;
import org.specwright.routine.Published;
import org.specwright.routine.Routine;
import org.specwright.routine.Sampling;
import org.specwright.routine.WatchedFolder;
import org.specwright.routine.WideExport;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "routine",
        description =
                "Analyse samples with published models, and keep the results in the project. A violation is exit code 1.",
        subcommands = {
            RoutineCommand.Measure.class,
            RoutineCommand.Analyse.class,
            RoutineCommand.Watch.class,
            RoutineExports.Results.class,
            RoutineExports.Certify.class,
            RoutineExports.Deliver.class,
            RoutineRecords.Reference.class,
            RoutineRecords.Chart.class,
            TrendCommand.class,
            RoutineRecords.Send.class,
            RoutineRecords.Acknowledge.class
        })
public final class RoutineCommand extends CommandGroup {
    @Mixin
    private SignInOptions signingIn = new SignInOptions();

    @Command(name = "measure", description = "Measure a sample, or a series of them, and print the results as CSV.")
    static final class Measure implements Task {
        @Mixin
        private DeviceOptions connecting = new DeviceOptions();

        @Option(
                names = "--sample",
                paramLabel = "NAME",
                required = true,
                description = "The sample's name. A series adds -1, -2, ...")
        private String sample = "";

        @Option(names = "--every", paramLabel = "SECONDS", description = "Measure at this interval.")
        private String every = "";

        @Option(names = "--count", paramLabel = "N", description = "End a series after so many; never if not given.")
        private Optional<Long> count = Optional.empty();

        @Option(
                names = "--scans",
                paramLabel = "N",
                description = "Scan each sample so often, and analyse the mean; once if not given.")
        private int scans = 1;

        @Option(names = "--refill", description = "Wait for Enter between those scans.")
        private boolean refill;

        @Option(
                names = "--also",
                paramLabel = "CHANNEL=MODEL",
                description =
                        "Measure a further channel in each cycle, and judge it by this model, such as 2=\"Oil v1\". May be repeated.")
        private List<String> further = new ArrayList<>();

        @Mixin
        private RoutineRun run = new RoutineRun();

        @Override
        public int run(Terminal terminal) {
            if (count.orElse(1L) < 1) {
                throw new InputException("--count takes a number from 1.");
            }
            double seconds = every.isEmpty() ? 0 : Arguments.number("--every", every);
            Duration interval = Arguments.at("--every", () -> Pause.ofSeconds(seconds));
            Sampling sampling = run.sampling(scans, scan -> {
                if (refill) {
                    terminal.await("Refill the cup for scan " + scan + " of " + scans + ".");
                }
            });
            Map<Integer, List<String>> names =
                    new TreeMap<>(Map.of(connecting.channel(), new ArrayList<>(run.names())));
            for (String given : further) {
                if (!given.matches("(?s)\\d{1,4}=.+")) {
                    throw new InputException(
                            "--also takes a channel and a model, such as 2=\"Oil v1\", not \"" + given + "\".");
                }
                String[] sides = given.split("=", 2);
                names.computeIfAbsent(Integer.valueOf(sides[0]), channel -> new ArrayList<>())
                        .add(sides[1]);
                run.add(sides[1]);
            }
            Routine routine = run.start(connecting.project(), terminal).sampling(sampling);
            try (RoutineRun ending = run;
                    Instrument instrument = connecting.connect(terminal)) {
                names.keySet().forEach(channel -> connecting.requireReady(instrument, channel));
                boolean once = every.isEmpty() && count.isEmpty();
                if (once && names.size() == 1) {
                    routine.measure(instrument, connecting.channel(), sample, terminal);
                } else {
                    Map<Integer, List<Published>> models = new TreeMap<>();
                    names.forEach((channel, own) -> models.put(channel, ending.models(own)));
                    new Cycle(routine, instrument, models, sample)
                            .run(interval, once ? 1 : count.orElse(Long.MAX_VALUE), terminal);
                }
                return ending.finish(routine, terminal);
            }
        }
    }

    @Command(name = "analyse", description = "Analyse files of spectra, record the results, and print them as CSV.")
    static final class Analyse implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path project = Arguments.REQUIRED;

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "FILE",
                description = "Files of spectra, or folders of them.")
        private List<Path> files = new ArrayList<>();

        @Option(
                names = "--average",
                paramLabel = "COLUMN",
                description = "First average the scans that share a cell in this column, which may be \"sample\".")
        private Optional<String> average = Optional.empty();

        @Option(names = "--wide", description = "Print a line for each measurement, and not for each property.")
        private boolean wide;

        @Mixin
        private RoutineRun run = new RoutineRun();

        @Mixin
        private InputOptions reading = new InputOptions();

        @Override
        public int run(Terminal terminal) {
            refuseReferences(reading, "routine samples");
            List<Line> lines = new ArrayList<>();
            try (RoutineRun ending = run) {
                Routine routine = wide
                        ? run.start(project, recorded -> lines.addAll(recorded.lines()), terminal)
                        : run.start(project, terminal);
                new ExistingFiles(files, reading.options(), average, terminal, terminal).analyse(routine, terminal);
                if (wide) {
                    WideExport.writeCsv(lines::stream, terminal.out());
                }
                return ending.finish(routine, terminal);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Command(name = "watch", description = "Analyse the spectra that other software writes to a folder, each once.")
    static final class Watch implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path project = Arguments.REQUIRED;

        @Parameters(index = "1", paramLabel = "FOLDER", description = "The folder to watch.")
        private Path folder = Arguments.REQUIRED;

        @Option(
                names = "--rest",
                paramLabel = "SECONDS",
                description = "How long a file must stay unchanged to count as written; 2 if not given.")
        private String rest = "";

        @Option(names = "--once", description = "Take what is there, and end.")
        private boolean once;

        @Mixin
        private RoutineRun run = new RoutineRun();

        @Mixin
        private InputOptions reading = new InputOptions();

        @Override
        public int run(Terminal terminal) {
            double seconds = rest.isEmpty() ? WatchedFolder.USUAL_REST.toSeconds() : Arguments.number("--rest", rest);
            refuseReferences(reading, "a watched folder");
            try (RoutineRun ending = run) {
                Routine routine = run.start(project, terminal);
                WatchedFolder watched = new WatchedFolder(
                        routine, folder, reading.options(), Arguments.at("--rest", () -> Pause.ofSeconds(seconds)));
                watched.watch(once, terminal);
                return Math.max(ending.finish(routine, terminal), watched.hadRefusals() ? Main.FAILED : Main.DONE);
            }
        }
    }

    private static void refuseReferences(InputOptions reading, String what) {
        if (reading.options().references().isPresent()) {
            throw new InputException("--references does not apply to " + what + ". Use: specwright routine reference");
        }
    }
}
