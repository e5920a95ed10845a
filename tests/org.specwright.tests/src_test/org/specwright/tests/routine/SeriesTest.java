package org.specwright.tests.routine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.example.Example;
import org.specwright.instrument.Instrument;
import org.specwright.model.Model;
import org.specwright.model.result.Verdict;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.routine.Cycle;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.LineFilter;
import org.specwright.routine.Published;
import org.specwright.routine.Recorded;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;
import org.specwright.tests.instrument.Simulated;

/** The example's models on the simulator. */
class SeriesTest {
    @TempDir
    static Path home;

    private static Path folder;
    private static Published protein;
    private static Published goods;
    private static ResultLog log;

    private final List<Recorded> shown = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @BeforeAll
    static void publishAndQualify() {
        folder = home.resolve("example");
        try (Project project = Example.create(folder)) {
            protein = publish(project, project.items(Kind.MODEL).get(0));
            goods = publish(project, project.items(Kind.HIERARCHY).get(0));
        }
        Simulated.qualified(folder, "").close();
        log = new ResultLog(folder);
    }

    @Test
    void aCycleJudgesEachChannelByItsOwnModels() {
        Object[] cycle = {
            "routine",
            "measure",
            "--device",
            "simulator",
            "--project",
            folder,
            "--sample",
            "Line",
            "--count",
            2,
            "--model",
            protein.version().name(),
            "--also",
            "3=" + goods.version().name()
        };
        Cli.run(cycle).assertRefused("channel 3", "qualify", "--channel 3");
        Cli.done("instrument", "qualify", "--device", "simulator", "--project", folder, "--channel", 3);
        Cli.run(cycle);

        String first = " 1 " + protein.version().name();
        String third = " 3 " + goods.version().name();
        assertEquals(
                List.of("Line-ch1-1" + first, "Line-ch3-1" + third, "Line-ch1-2" + first, "Line-ch3-2" + third),
                log.lines(LineFilter.ALL)
                        .filter(line -> line.sample().name().startsWith("Line-"))
                        .map(line -> line.sample().name() + " " + line.sample().channel() + " "
                                + line.outcome().model().name())
                        .distinct()
                        .toList());
    }

    @Test
    void aChannelThatIsGivenUpDoesNotStopTheOthers() {
        try (Instrument instrument = Simulated.connect(folder, "")) {
            instrument.qualify(4, instruction -> {}, Progress.NONE);
            Routine routine = new Routine(
                    log,
                    List.of(protein),
                    "",
                    new Response(Verdict.FAILED, false, false, Optional.empty()),
                    recorded -> {
                        shown.add(recorded);
                        instrument.revise(4, Map.of("external-white", "90"));
                    },
                    notes::add);
            Cycle cycle = new Cycle(routine, instrument, Map.of(1, List.of(protein), 4, List.of(protein)), "Two");

            assertThrows(InputException.class, () -> cycle.run(Duration.ZERO, 2, Progress.NONE));
        }
        assertEquals(
                List.of("Two-ch1-1", "Two-ch1-2"),
                shown.stream().map(each -> each.sample().name()).toList());
        assertTrue(notes.get(0).startsWith("Channel 4 is no longer measured"), notes::toString);
    }

    @Test
    void killingTheProgramLosesNoResultThatItShowed() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Dorg.sqlite.tmpdir=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.specwright.cli.internal.Main",
                        "routine",
                        "measure",
                        "--project",
                        folder.toString(),
                        "--device",
                        "simulator",
                        "--model",
                        "Protein v1",
                        "--sample",
                        "Killed",
                        "--every",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> printed = new ArrayList<>();
        try (BufferedReader out = child.inputReader(StandardCharsets.UTF_8)) {
            while (printed.size() < 10) {
                printed.add(Objects.requireNonNull(out.readLine()));
            }
            // The rollback file is there while a commit is under way. A full pipe would stall the child before the
            // next.
            while (!Files.exists(folder.resolve("journal.sqlite-journal"))) {
                assertTrue(child.isAlive());
                if (out.ready()) {
                    printed.add(out.readLine());
                }
            }
            child.toHandle().destroyForcibly();
            child.waitFor();
            out.lines().forEach(printed::add);
        } finally {
            child.destroyForcibly();
        }
        List<String> stored = Cli.done("routine", "results", folder, "--sample", "Killed")
                .out()
                .lines()
                .toList();
        assertEquals(printed, stored.subList(0, printed.size()));
        assertTrue(stored.size() <= printed.size() + 1);

        Line last = log.newestFirst(LineFilter.ALL).findFirst().orElseThrow();
        assertEquals(
                last.outcome().number(Estimate::predicted),
                Mixtures.predict((Model) protein.analyser(), log.spectrum(last.measurement()))[0]);
        repeat("", "Killed", 1, routine(protein, "", Response.NONE));
        assertEquals("Killed-" + stored.size(), shown.get(0).sample().name(), "the numbering goes on");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLongSeriesOpensNoMoreHandlesAndIsReadBackWhole() {
        List<Integer> handles = new ArrayList<>();
        repeat(
                "",
                "Long",
                110,
                new Routine(
                        log,
                        Collections.nCopies(5, protein),
                        "",
                        Response.NONE,
                        recorded ->
                                handles.add(Path.of("/proc/self/fd").toFile().list().length),
                        notes::add));
        int early = Collections.min(handles.subList(10, 30));
        int late = Collections.min(handles.subList(90, 110));
        assertTrue(late <= early, early + " handles became " + late);
        LineFilter series = new LineFilter(LineFilter.ALL.from(), LineFilter.ALL.until(), "long-", "", Verdict.GOOD);
        assertEquals(
                IntStream.range(0, 550).mapToObj(i -> "Long-" + (i / 5 + 1)).toList(),
                log.lines(series).map(line -> line.sample().name()).toList());
        assertEquals(550, log.newestFirst(series).count());
    }

    @Test
    void aHierarchyVerifiesTheProductAndGivesTheEstimateOfTheModelThatWasReached() {
        try (Instrument instrument = Simulated.connect(folder, "")) {
            new Routine(log, List.of(goods, protein), "Wheat", Response.NONE, shown::add, notes::add)
                    .measure(instrument, 1, "S-1", Progress.NONE);
            routine(goods, "Peas", Response.NONE).measure(instrument, 1, "S-1", Progress.NONE);
        }
        List<Line> lines = log.linesOf(shown.get(0).number());
        assertEquals(shown.get(0).lines(), lines);
        assertEquals("passed", lines.get(0).outcome().cells().get("verification"));
        assertEquals(lines.get(1).outcome().estimate(), lines.get(0).outcome().estimate());
        assertEquals(
                log.spectrum(shown.get(0).number()).column("simulated protein").numbers()[0],
                lines.get(0).outcome().number(Estimate::predicted),
                0.3);
        assertEquals(
                List.of(System.getProperty("user.name"), "1"),
                List.of(lines.get(0).sample().user(), lines.get(0).sample().channel()));
        assertTrue(lines.get(0).sample().instrument().contains("SIM-1"));
        assertEquals(Verdict.FAILED, shown.get(1).verdict());
    }

    @Test
    void aDoubtfulResultStopsASeriesOnlyIfItCountsAsAViolation() {
        repeat(
                "sample=contaminated-grain",
                "Lenient",
                3,
                routine(protein, "", new Response(Verdict.FAILED, true, false, Optional.empty())));
        assertEquals(3, shown.size());
        repeat(
                "sample=contaminated-grain",
                "Strict",
                3,
                routine(protein, "", new Response(Verdict.DOUBTFUL, true, false, Optional.empty())));
        assertEquals(4, shown.size());
    }

    @Test
    void anInstrumentThatStaysSilentEndsASeriesAtTheThirdTry() {
        assertThrows(
                InputException.class,
                () -> repeat("fault=no-answer", "Silent", 5, routine(protein, "", Response.NONE)));
        assertEquals(List.of(2, 0), List.of(notes.size(), shown.size()));
    }

    @Test
    void cancellingEndsTheWaitForTheNextInterval() {
        try (Instrument instrument = Simulated.connect(folder, "")) {
            assertThrows(
                    CancellationException.class,
                    () -> routine(protein, "", Response.NONE)
                            .repeat(instrument, 1, "Daily", Duration.ofDays(1), 2, () -> !shown.isEmpty()));
        }
        assertEquals(1, shown.size());
    }

    private Routine routine(Published model, String expected, Response response) {
        return new Routine(log, List.of(model), expected, response, shown::add, notes::add);
    }

    private static void repeat(String settings, String sample, int count, Routine routine) {
        try (Instrument instrument = Simulated.connect(folder, settings)) {
            routine.repeat(instrument, 1, sample, Duration.ZERO, count, Progress.NONE);
        }
    }

    private static Published publish(Project project, Item item) {
        return Published.of(project.publish(item, project.readAnalyser(item).orElseThrow()));
    }
}
