package org.specwright.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.project.TrailExport;
import org.specwright.records.Act;
import org.specwright.records.Audit;
import org.specwright.records.Discrepancy;
import org.specwright.records.EventType;
import org.specwright.records.Head;
import org.specwright.records.Restoration;
import org.specwright.records.Right;
import org.specwright.records.Trail;
import org.specwright.records.TrailEntry;
import org.specwright.routine.LineFilter;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that read and check a project's trail. */
final class TrailCommands {
    private TrailCommands() {}

    static void add(TrailEntry entry, TextTable table) {
        Act act = entry.act();
        table.row(entry.time().truncatedTo(ChronoUnit.SECONDS).toString(), act.user(), entry.action(), act.subject());
        Stream.concat(
                        Stream.of(act.reason())
                                .filter(reason -> !reason.isEmpty())
                                .map(reason -> "Reason: " + reason),
                        act.details().lines())
                .forEach(line -> table.row("", "", "", "  " + line));
    }

    @Command(name = "trail", description = "List everything that was done in the project, newest first, or export it.")
    static final class Show extends ProjectCommand.OnFolder {
        @Option(names = "--from", paramLabel = "DAY", description = "The first day, such as 2026-03-31, in local time.")
        private String from = "";

        @Option(names = "--to", paramLabel = "DAY", description = "The last day.")
        private String to = "";

        @Option(names = "--by", paramLabel = "USER", description = "Only what this user did.")
        private String by = "";

        @Option(
                names = "--event",
                paramLabel = "EVENT",
                description = "Only this kind, such as published or measured. May be repeated.")
        private List<String> events = new ArrayList<>();

        @Option(names = "--about", paramLabel = "TEXT", description = "Part of the name of an item or a sample.")
        private String about = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "CSV",
                description = "Write a table with a row for each changed value.")
        private Optional<Path> output = Optional.empty();

        @Mixin
        private JsonOption printing = new JsonOption();

        @Override
        public int run(Terminal terminal) {
            Trail trail = Trail.of(folder());
            trail.access().require(Right.INSPECT);
            LineFilter days = LineFilter.ALL.onDays(from, to, ZoneId.systemDefault());
            Stream<TrailEntry> entries = (events.isEmpty()
                            ? trail.newestFirst()
                            : trail.newestFirst(events.stream()
                                    .map(word -> Arguments.choice("--event", word, EventType.class))
                                    .toList()))
                    .filter(entry ->
                            !entry.time().isBefore(days.from()) && entry.time().isBefore(days.until()))
                    .filter(entry -> by.isEmpty() || entry.act().user().equalsIgnoreCase(by))
                    .filter(entry -> (entry.act().subject() + "\n" + entry.act().item())
                            .toLowerCase(Locale.ROOT)
                            .contains(about.toLowerCase(Locale.ROOT)));
            if (output.isPresent()) {
                new TableOutput(output, () -> new Outputs(List.of()))
                        .write("Entries", terminal, out -> TrailExport.writeCsv(entries, out));
            } else {
                printing.print(
                        terminal,
                        () -> new Document()
                                .put("head", trail.head().toString())
                                .putChildren(
                                        "entries",
                                        entries.map(TrailEntry::document).toList()),
                        () -> {
                            TextTable table = TextTable.ofText();
                            entries.forEach(entry -> add(entry, table));
                            return table.toString();
                        });
            }
            return Main.DONE;
        }
    }

    @Command(
            name = "verify",
            description = "Check the trail, and the files and results that it seals. Any alteration is exit code 1.")
    static final class Verify extends ProjectCommand.OnFolder {
        @Option(
                names = "--head",
                paramLabel = "HEAD",
                description = "The head that a report carries. The trail must still pass through it.")
        private List<String> heads = new ArrayList<>();

        @Option(
                names = "--backup",
                paramLabel = "ZIP",
                description = "A backup, whose head is checked in the same way.")
        private List<Path> backups = new ArrayList<>();

        @Mixin
        private JsonOption printing = new JsonOption();

        @Override
        public int run(Terminal terminal) {
            Audit audit = Audit.of(
                    folder(),
                    Stream.concat(
                                    heads.stream().map(Head::parse),
                                    backups.stream().map(Restoration::headOf))
                            .toList(),
                    terminal);
            audit.notes().forEach(terminal::add);
            printing.print(
                    terminal,
                    () -> new Document()
                            .put("sound", audit.isSound())
                            .put("head", audit.head().toString())
                            .putChildren(
                                    "discrepancies",
                                    audit.discrepancies().stream()
                                            .map(each -> new Document()
                                                    .put("fault", Words.of(each.fault()))
                                                    .put("text", each.sentence()))
                                            .toList()),
                    () -> Stream.concat(
                                    audit.discrepancies().stream().map(Discrepancy::sentence),
                                    Stream.of(audit.summary()))
                            .collect(Collectors.joining("\n")));
            return audit.isSound() ? Main.DONE : Main.FAILED;
        }
    }
}
