package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.project.Laboratory;
import org.specwright.routine.Estimate;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import org.specwright.tests.Cli;

/**
 * A backup in version 1, of simulated spectra. It holds a journal and an instrument's settings in version 2. Users have
 * such files, so never write it again.
 */
class FrozenBackupTest {
    @Test
    void allOfItComesBack(@TempDir Path home) {
        Path project = home.resolve("lab");
        Cli.done(
                "project",
                "restore",
                Path.of(
                        System.getProperty("specwright.checkout"),
                        "tests/org.specwright.tests/frozen/backup-1/lab.zip"),
                project);
        assertTrue(Cli.done("project", "verify", project).out().startsWith("Nothing was altered."));
        assertEquals(
                List.of(10.665079654449823, 14.697458073099323),
                new ResultLog(project)
                        .lines(LineFilter.ALL)
                        .map(line -> line.outcome().number(Estimate::predicted))
                        .toList());
        assertEquals(List.of("s2"), Laboratory.of(project).checkSamples());
        assertEquals(
                List.of(false, true),
                Stream.of(1, 2)
                        .map(channel -> Cli.done(
                                        "instrument",
                                        "settings",
                                        "--device",
                                        "simulator",
                                        "--project",
                                        project,
                                        "--channel",
                                        channel)
                                .out()
                                .lines()
                                .anyMatch(line -> line.matches("scans\\W+7\\b.*")))
                        .toList());
    }
}
