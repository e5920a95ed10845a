package org.specwright.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.instrument.Instrument;
import org.specwright.routine.Pause;
import org.specwright.routine.Routine;
import org.specwright.routine.WatchedFolder;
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
            RoutineCommand.Watch.class,
            RoutineRecords.Results.class,
            RoutineRecords.Reference.class,
            RoutineRecords.Chart.class,
            RoutineRecords.Send.class,
            RoutineRecords.Acknowledge.class
        })
final class RoutineCommand {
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

        @Mixin
        private RoutineRun run = new RoutineRun();

        @Override
        public int run(Terminal terminal) {
            if (count.orElse(1L) < 1) {
                throw new InputException("--count takes a number from 1.");
            }
            double seconds = every.isEmpty() ? 0 : Arguments.number("--every", every);
            Duration interval = Arguments.at("--every", () -> Pause.ofSeconds(seconds));
            Routine routine = run.start(connecting.project(), terminal);
            try (Instrument instrument = connecting.connect(terminal)) {
                connecting.requireReady(instrument);
                if (every.isEmpty() && count.isEmpty()) {
                    routine.measure(instrument, connecting.channel(), sample, terminal);
                } else {
                    routine.repeat(
                            instrument, connecting.channel(), sample, interval, count.orElse(Long.MAX_VALUE), terminal);
                }
            }
            return run.finish(routine, terminal);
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
            if (reading.options().references().isPresent()) {
                throw new InputException(
                        "--references does not apply to a watched folder. Use: specwright routine reference");
            }
            Routine routine = run.start(project, terminal);
            WatchedFolder watched = new WatchedFolder(
                    routine, folder, reading.options(), Arguments.at("--rest", () -> Pause.ofSeconds(seconds)));
            watched.watch(once, terminal);
            return Math.max(run.finish(routine, terminal), watched.hadRefusals() ? Main.FAILED : Main.DONE);
        }
    }
}
