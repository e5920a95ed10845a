package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.specwright.core.Progress;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.Audit;
import org.specwright.records.Head;
import org.specwright.records.Restoration;
import org.specwright.routine.Estimate;
import org.specwright.routine.ResultLog;

/** Kills a {@link Busy} program at random moments. With SPECWRIGHT_STUDIES, it is the benchmark of docs/reference/figures.md. */
class KillsTest extends InUse {
    private static final int LONGEST_WAIT_MILLISECONDS = 120;
    private static final Map<String, Integer> COUNTS = new TreeMap<>();

    @Test
    void nothingThatWasShownIsLost() throws Exception {
        kill(3, new Random(0));
    }

    /** Each round has a new project, so that checking it all after each kill stays quick. */
    @RepeatedTest(50)
    @EnabledIfEnvironmentVariable(named = "SPECWRIGHT_STUDIES", matches = ".+")
    void norInAThousandKills(RepetitionInfo round) throws Exception {
        kill(20, new Random(round.getCurrentRepetition()));
        System.out.println("kills | " + COUNTS);
    }

    private void kill(int times, Random random) throws Exception {
        for (int i = 0; i < times; i++) {
            Process busy = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:-UsePerfData",
                            "-XX:+UseSerialGC",
                            "-Dorg.sqlite.tmpdir=" + home,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Busy.class.getName(),
                            folder.toString(),
                            samples.toString(),
                            home.toString())
                    .redirectError(home.resolve("errors").toFile())
                    .start();
            List<String> shown = new ArrayList<>();
            try (BufferedReader lines = busy.inputReader()) {
                shown.add(Objects.requireNonNull(lines.readLine(), "it did not start"));
                Thread.sleep(random.nextInt(LONGEST_WAIT_MILLISECONDS));
                // Through the handle, which leaves the pipe open for the last lines.
                busy.toHandle().destroyForcibly();
                busy.waitFor();
                lines.lines().forEach(shown::add);
            } finally {
                busy.destroyForcibly();
            }
            assertFalse(
                    Files.readString(home.resolve("errors")).contains("Exception"),
                    Files.readString(home.resolve("errors")));
            count("kills");
            assertKept(shown, home.resolve("copy" + i));
        }
    }

    private void assertKept(List<String> shown, Path copy) {
        Path zip = home.resolve("last.zip");
        try (Project project = Project.open(folder)) {
            if (project.history().get(0).interrupted()) {
                count("kills inside a save that had changed a file");
            }
            project.items(Kind.DATA_SET).forEach(project::readData);
            ResultLog log = new ResultLog(folder);
            for (String line : shown) {
                String[] words = line.split(" ");
                count(words[0]);
                assertTrue(
                        switch (words[0]) {
                            case "measured" ->
                                log.linesOf(Long.parseLong(words[1]))
                                                .get(0)
                                                .outcome()
                                                .number(Estimate::predicted)
                                        == Double.parseDouble(words[2]);
                            case "saved" ->
                                project.readData(project.named("More", Kind.DATA_SET))
                                                .current()
                                                .column("save")
                                                .numbers()[0]
                                        >= Long.parseLong(words[1]);
                            case "added" -> project.find(words[1]).isPresent();
                            default ->
                                Restoration.headOf(zip).number()
                                        >= Head.parse(words[1]).number();
                        },
                        line);
            }
        }
        List<Head> kept = Files.exists(zip) ? List.of(Restoration.restore(zip, copy, Progress.NONE)) : List.of();
        assertEquals(List.of(), Audit.of(folder, kept, Progress.NONE).discrepancies());
        kept.forEach(head ->
                assertEquals(List.of(), Audit.of(copy, kept, Progress.NONE).discrepancies()));
    }

    private static void count(String what) {
        COUNTS.merge(what, 1, Integer::sum);
    }
}
