package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.model.result.Verdict;
import org.specwright.project.Project;
import org.specwright.routine.LineCsv;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Published;
import org.specwright.routine.Recorded;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.routine.UserProgram;
import picocli.CommandLine.Option;

/** The options of the commands that record results, and their output. */
final class RoutineRun {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            required = true,
            description = "A published model, such as 'Protein v1'. May be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--expect", paramLabel = "PRODUCT", description = "The product that the samples should be.")
    private String expected = "";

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

    private String acknowledging = "";
    private boolean begun;
    private boolean violated;

    /** The project is locked only while its models are read. */
    Routine start(Path folder, Terminal terminal) {
        Response response =
                new Response(strict ? Verdict.DOUBTFUL : Verdict.FAILED, stop, alert, program.map(UserProgram::of));
        Map<ModelVersion, Published> models = new LinkedHashMap<>();
        try (Project project = Project.open(folder)) {
            names.stream()
                    .map(name -> Published.named(project, name))
                    .forEach(model -> models.put(model.version(), model));
        }
        acknowledging = "To go on, run: " + ShellLine.line(List.of("routine", "acknowledge", folder.toString()));
        ResultLog log = new ResultLog(folder);
        log.alertRefusal().ifPresent(reason -> {
            throw new InputException(reason + " " + acknowledging);
        });

        return new Routine(
                log,
                List.copyOf(models.values()),
                expected,
                response,
                recorded -> {
                    violated |= response.isViolation(recorded.verdict());
                    if (!begun) {
                        models.values().forEach(model -> model.warnings().forEach(terminal::warn));
                    }
                    print(recorded, terminal.out());
                },
                terminal::warn);
    }

    int finish(Routine routine, Terminal terminal) {
        if (routine.isStopped()) {
            terminal.add("Stopped by a violation.");
        }
        if (violated && alert) {
            terminal.add("An alert is open. " + acknowledging);
        }
        return violated ? Main.FAILED : Main.DONE;
    }

    private void print(Recorded recorded, Writer out) {
        try {
            if (!begun) {
                LineCsv.heading(out);
                begun = true;
            }
            recorded.lines().forEach(line -> LineCsv.row(line, out));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
