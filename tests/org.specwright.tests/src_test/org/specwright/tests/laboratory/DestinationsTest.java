package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.io.ImportOptions;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.records.Trail;
import org.specwright.routine.Courier;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Outbox;
import org.specwright.routine.Published;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.tests.Cli;

class DestinationsTest extends InLaboratory {
    private Path project;
    private Path lims;

    @BeforeEach
    void addProject() throws IOException {
        project = project();
        lims = Files.createDirectory(home.resolve("lims"));
        Cli.done("project", "laboratory", project, "--fields", "lot");
    }

    @Test
    void eachLaterResultIsAFileWithTheChosenColumns() throws IOException {
        analyse("before");
        add("columns='ID=sample, lot, P=protein, verdict',separator=semicolon,decimal-comma=true,name={sample}.txt");
        analyse("../=A1", "NUL", "x", "x");
        assertEquals(List.of("_-A1.txt", "_NUL.txt", "x-2.txt", "x.txt"), files());
        String protein = String.format(
                Locale.GERMANY, "%.1f", Cli.done("predict", profile, second).numbers("protein")[0]);
        assertEquals(
                "ID;lot;P;verdict\r\n../=A1;'@7;" + protein + ";good\r\n", Files.readString(lims.resolve("_-A1.txt")));
    }

    @Test
    void settingsThatCannotWorkAreRefused() {
        Cli.run("project", "laboratory", project, "--add-destination", call("columns=protien"))
                .assertRefused("no column \"protien\"");
        Cli.run("project", "laboratory", project, "--add-destination", call("name=../{sample}.csv"))
                .assertRefused("file name");
        Cli.run("project", "laboratory", project, "--add-destination", "lims-file(folder=lims)")
                .assertRefused("whole path");
        assertEquals(List.of(), Laboratory.of(project).outlets());
    }

    @Test
    void oneThatIsAwayGetsEverythingLaterOnceAndInOrder() throws IOException {
        // Each takes the next free name, which shows the order.
        add("columns=sample,headings=false,name=r.csv");
        Files.delete(lims);
        assertSays("2 results are still waiting", analyse("A", "B").err());
        assertFalse(Files.exists(lims), "An empty mount point must not be filled");
        assertEquals(1, Cli.run("routine", "deliver", project).code());
        Files.createDirectory(lims);
        analyse("C");
        Cli.done("routine", "deliver", project);
        assertEquals(List.of("r-2.csv", "r-3.csv", "r.csv"), files());
        assertEquals(
                "A\r\nB\r\nC\r\n",
                Files.readString(lims.resolve("r.csv"))
                        + Files.readString(lims.resolve("r-2.csv"))
                        + Files.readString(lims.resolve("r-3.csv")));
    }

    @Test
    void aCrashBetweenTheNotesNeitherRepeatsNorLosesAResult() throws IOException {
        add("name={sample}.csv");
        analyse("A");
        Files.delete(lims.resolve("A.csv"));
        unfinish();
        Cli.done("routine", "deliver", project);
        assertEquals(List.of(), files(), "The LIMS had taken it already");

        unfinish();
        Files.writeString(
                lims.resolve("." + Laboratory.of(project).outlets().get(0).id() + "-1.part"), "half");
        Cli.done("routine", "deliver", project);
        assertEquals(List.of("A.csv"), files());
        assertSays("protein_dm", Files.readString(lims.resolve("A.csv")));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void oneThatHangsHoldsUpNeitherMeasurementsNorAnother() throws Exception {
        add("name={sample}.csv");
        // Writing to a pipe that nobody reads blocks, as a dead network share does.
        Path pipe = lims.resolve("." + Laboratory.of(project).outlets().get(0).id() + "-1.part");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        lims = Files.createDirectory(home.resolve("other"));
        add("name={sample}.csv");
        ResultLog log = new ResultLog(project);
        List<Published> models;
        try (Project open = Project.open(project)) {
            models = List.of(Published.named(open, "grain"));
        }
        try (Courier courier = new Courier(log, troubles -> {})) {
            new ExistingFiles(List.of(second), ImportOptions.NONE, Optional.empty(), Notes.NONE, Progress.NONE)
                    .analyse(
                            new Routine(log, models, "", Response.NONE, recorded -> courier.nudge(), Notes.NONE),
                            Progress.NONE);
            Outbox working = new Outbox(log, Laboratory.of(project).outlets().get(1));
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                while (working.waiting() > 0) {
                    Thread.sleep(50);
                }
            });
            assertEquals(24, files().size());
            assertEquals(24, new Outbox(log, Laboratory.of(project).outlets().get(0)).waiting());
        }
        Thread blocked = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> Arrays.toString(thread.getStackTrace()).contains("FileDrop.prepare"))
                .findFirst()
                .orElseThrow();
        Files.readAllBytes(pipe);
        blocked.join();
    }

    @Test
    void aCopyOfTheProjectSendsNothingUntilItIsConfirmed() throws IOException {
        add("name={sample}.csv");
        project = Files.move(project, home.resolve("moved"));
        assertSays("may be a copy", analyse("A").err());
        assertEquals(List.of(), files());
        Cli.done("project", "laboratory", project, "--confirm-destination", 1);
        Cli.done("routine", "deliver", project);
        assertEquals(List.of("A.csv"), files());
    }

    private void unfinish() {
        Trail.of(project).journal().write(connection -> {
            try (java.sql.Statement statement = connection.createStatement()) {
                return statement.executeUpdate("UPDATE deliveries SET finished = 0");
            }
        });
    }

    private String call(String settings) {
        return "lims-file(folder=\"" + lims + "\"," + settings + ")";
    }

    private void add(String settings) {
        Cli.done("project", "laboratory", project, "--add-destination", call(settings));
    }

    private Cli analyse(String... names) {
        Path file = write(
                "next.csv",
                renamed(read(second).select(IntStream.range(0, names.length).toArray()), List.of(names)));
        return Cli.done("routine", "analyse", project, file, "--model", "grain", "--field", "lot=@7");
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(lims)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
