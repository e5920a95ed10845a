package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.model.result.Verdict;
import org.specwright.project.Project;
import org.specwright.records.DailyBackup;
import org.specwright.routine.Courier;
import org.specwright.routine.LineCsv;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Published;
import org.specwright.routine.Recorded;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.routine.Sampling;
import org.specwright.routine.UserProgram;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Option;

/** The options of the commands that record results, and their output. */
final class RoutineRun implements AutoCloseable {
    /** How long a command waits for its destinations before it ends. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    @Option(
            names = "--model",
            paramLabel = "NAME",
            required = true,
            description = "A published model, such as \"Protein v1\". May be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--expect", paramLabel = "PRODUCT", description = "The product that the samples should be.")
    private String expected = "";

    @Option(
            names = "--field",
            paramLabel = "NAME=VALUE",
            description = "One of the laboratory's fields, such as lot=A12. May be repeated.")
    private Map<String, String> fields = new LinkedHashMap<>();

    @Option(names = "--strict", description = "A doubtful result is a violation too, not only a failed one.")
    private boolean strict;

    @Option(names = "--stop", description = "End at the first violation.")
    private boolean stop;

    @Option(names = "--alert", description = "After a violation, start nothing new until it is acknowledged.")
    private boolean alert;

    @Option(
            names = "--run",
            paramLabel = "PROGRAM",
            description = "Run this after a violation, with the number, verdict, sample and result as arguments.")
    private Optional<Path> program = Optional.empty();

    private final Map<String, Published> byName = new HashMap<>();
    private String acknowledging = "";
    private boolean begun;
    private Optional<Courier> courier = Optional.empty();
    private Optional<DailyBackup> backup = Optional.empty();
    private boolean violated;

    /** Prints each result as it comes. */
    Routine start(Path folder, Terminal terminal) {
        return start(folder, recorded -> print(recorded, terminal.out()), terminal);
    }

    List<String> names() {
        return List.copyOf(names);
    }

    /** One more model to read at the start. */
    void add(String name) {
        names.add(name);
    }

    /** Those of the models that were read at the start. */
    List<Published> models(List<String> some) {
        return some.stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .distinct()
                .toList();
    }

    Sampling sampling(int scans, IntConsumer beforeScan) {
        return new Sampling(fields, scans, beforeScan);
    }

    /** The project is locked only while its models are read. */
    Routine start(Path folder, Consumer<Recorded> show, Terminal terminal) {
        Response response =
                new Response(strict ? Verdict.DOUBTFUL : Verdict.FAILED, stop, alert, program.map(UserProgram::of));
        Map<ModelVersion, Published> models = new LinkedHashMap<>();
        try (Project project = Project.open(folder)) {
            for (String name : names) {
                Published model = Published.named(project, name);
                byName.put(name, models.computeIfAbsent(model.version(), version -> model));
            }
        }
        acknowledging = "To go on, run: " + ShellLine.line(List.of("routine", "acknowledge", folder.toString()));
        ResultLog log = new ResultLog(folder);
        log.alertRefusal().ifPresent(reason -> {
            throw new InputException(reason + " " + acknowledging);
        });

        Routine routine = new Routine(
                        log,
                        List.copyOf(models.values()),
                        expected,
                        response,
                        recorded -> {
                            violated |= response.isViolation(recorded.verdict());
                            if (!begun) {
                                models.values()
                                        .forEach(model -> model.warnings().forEach(terminal::warn));
                            }
                            show.accept(recorded);
                            begun = true;
                            courier.ifPresent(Courier::nudge);
                        },
                        terminal::warn)
                .sampling(sampling(1, scan -> {}));
        backup = Optional.of(new DailyBackup(log.trail(), terminal::warn));
        courier = Optional.of(new Courier(log, troubles -> troubles.forEach(terminal::warn)));
        return routine;
    }

    int finish(Routine routine, Terminal terminal) {
        courier.ifPresent(own -> own.finish(PATIENCE).forEach(terminal::add));
        courier = Optional.empty();
        if (routine.isStopped()) {
            terminal.add("Stopped by a violation.");
        }
        if (violated && alert) {
            terminal.add("An alert is open. " + acknowledging);
        }
        return violated ? Main.FAILED : Main.DONE;
    }

    /** Lets a run that has ended in an error send its last results too. */
    @Override
    public void close() {
        courier.ifPresent(own -> own.finish(PATIENCE));
        backup.ifPresent(DailyBackup::close);
    }

    private void print(Recorded recorded, Writer out) {
        try {
            if (!begun) {
                LineCsv.heading(out);
            }
            recorded.lines().forEach(line -> LineCsv.row(line, out));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
