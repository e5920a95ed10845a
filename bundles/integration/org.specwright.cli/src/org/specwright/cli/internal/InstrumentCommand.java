package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.instrument.Check;
import org.specwright.instrument.Checklist;
import org.specwright.instrument.History;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Stamp;
import org.specwright.instrument.Standing;
import org.specwright.instrument.Step;
import org.specwright.report.InstrumentReport;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "instrument",
        description =
                "Calibrate, standardise and test an instrument, and show its status. A step that fails is exit code 1.",
        subcommands = {
            InstrumentCommand.Status.class, InstrumentCommand.Qualify.class, InstrumentCommand.Calibrate.class,
                    InstrumentCommand.Standardise.class,
            InstrumentCommand.Test.class, InstrumentCommand.Run.class, InstrumentSettingsCommand.class,
                    InstrumentCommand.ShowHistory.class
        })
public final class InstrumentCommand extends CommandGroup {
    @Mixin
    private SignInOptions signingIn = new SignInOptions();

    /** Runs some steps, and then shows the checklist. */
    abstract static class OnChecklist implements Task {
        @Mixin
        private DeviceOptions connecting = new DeviceOptions();

        @Mixin
        private ReportOption reporting = new ReportOption();

        @Mixin
        private JsonOption printing = new JsonOption();

        @Override
        public int run(Terminal terminal) {
            int channel = connecting.channel();
            try (Instrument instrument = connecting.connect(terminal)) {
                List<Check> checks =
                        instrument.run(wanted(instrument.checklist(channel)), channel, terminal::await, terminal);
                new Outputs(List.of())
                        .addReport(reporting.file(), () -> InstrumentReport.of(instrument, channel))
                        .write();
                ChecklistSummary summary = new ChecklistSummary(instrument, instrument.checklist(channel), checks);
                summary.checklist().warnings().forEach(terminal::add);
                printing.print(terminal, () -> summary.document(), () -> summary.text(connecting.qualifyCommand()));
                return checks.stream().allMatch(Check::passed) ? Main.DONE : Main.FAILED;
            }
        }

        abstract Predicate<Standing> wanted(Checklist checklist);
    }

    @Command(name = "status", description = "Show where each step stands, and whether the channel may measure.")
    static final class Status extends OnChecklist {
        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            return standing -> false;
        }
    }

    @Command(name = "qualify", description = "Run every required step that does not stand passed.")
    static final class Qualify extends OnChecklist {
        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            return Standing::blocks;
        }
    }

    @Command(name = "calibrate", description = "Calibrate the wavelengths anew, and validate them.")
    static final class Calibrate extends OnChecklist {
        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            if (checklist.find(Step.WAVELENGTH_CALIBRATION).isEmpty()) {
                throw new InputException(
                        "Calibration is switched off for this instrument. Switch it on with: specwright instrument settings calibrate=true");
            }
            return standing -> standing.step().phase() == Step.Phase.CALIBRATION;
        }
    }

    @Command(
            name = "standardise",
            aliases = "standardize",
            description = "Take the corrections or the reference scan anew, and validate them.")
    static final class Standardise extends OnChecklist {
        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            return standing -> standing.step().phase() == Step.Phase.STANDARDISATION;
        }
    }

    @Command(name = "test", description = "Run the required performance tests anew.")
    static final class Test extends OnChecklist {
        @Option(names = "--all", description = "Also those that are not required.")
        private boolean all;

        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            return standing -> standing.step().phase() == Step.Phase.TEST && (all || standing.required());
        }
    }

    @Command(name = "run", description = "Run the named steps, in the order of the checklist.")
    static final class Run extends OnChecklist {
        @Parameters(
                paramLabel = "STEP",
                arity = "1..*",
                description = "As \"status\" lists them, such as window-validation.")
        private List<String> ids = new ArrayList<>();

        @Override
        Predicate<Standing> wanted(Checklist checklist) {
            List<String> offered = checklist.standings().stream()
                    .map(standing -> standing.step().id())
                    .toList();
            ids.stream().filter(id -> !offered.contains(id)).forEach(id -> {
                throw new InputException("This instrument has no step \"" + id + "\". Its steps are: "
                        + String.join(", ", offered) + ".");
            });
            return standing -> ids.contains(standing.step().id());
        }
    }

    @Command(name = "history", description = "List every run and every change of the settings, newest first.")
    static final class ShowHistory implements Task {
        @Mixin
        private DeviceOptions connecting = new DeviceOptions();

        @Override
        public int run(Terminal terminal) {
            try (Instrument instrument = connecting.connect(terminal)) {
                History history = instrument.checklist(connecting.channel()).history();
                Map<Stamp, List<String>> lines =
                        new TreeMap<>(Comparator.comparing(Stamp::id).reversed());
                history.checks().stream()
                        .filter(check -> check.concerns(connecting.channel()))
                        .forEach(check -> lines.put(
                                check.stamp(),
                                List.of(
                                        check.step().id(),
                                        check.verdict(),
                                        check.findings().worst().toString())));
                IntStream.range(0, history.revisions().size())
                        .forEach(i -> lines.put(
                                history.revisions().get(i).stamp(),
                                List.of("settings", "changed", String.join("; ", history.changes(i)))));
                TextTable table = TextTable.ofText();
                lines.forEach((stamp, cells) -> table.row(
                        stamp.time().toString(),
                        Stream.concat(Stream.of(stamp.user()), cells.stream()).toList()));
                terminal.print(
                        lines.isEmpty() ? "Nothing is recorded in " + instrument.folder() + "." : table.toString());
            }
            return Main.DONE;
        }
    }
}
