package org.specwright.tests.routine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.result.Verdict;
import org.specwright.routine.Line;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Sample;
import org.specwright.routine.WatchedFolder;

/** A journal with routine results. Users have such files, so never write this one again. */
class FrozenResultsTest extends AtWork {
    private static final Path FROZEN =
            Path.of(System.getProperty("specwright.checkout"), "tests/org.specwright.tests/frozen/routine-1");

    @BeforeEach
    void useTheFrozenJournal() throws IOException {
        Files.copy(
                FROZEN.resolve("journal.sqlite"),
                folder.resolve("journal.sqlite"),
                StandardCopyOption.REPLACE_EXISTING);
        log = new ResultLog(folder);
    }

    @Test
    void itGivesItsResultsSpectraAndReferences() {
        Line first = log.linesOf(1).get(0);
        assertEquals(
                new Sample(
                        "s1",
                        "",
                        Instant.parse("2026-12-21T16:52:34.043Z"),
                        "analyst",
                        "",
                        "",
                        "/data/inbox/day.csv",
                        "",
                        Map.of()),
                first.sample());
        assertEquals(
                new ModelVersion(
                        "published/assay-v1.swmodel",
                        "Assay v1",
                        1,
                        "458bd31d6a25254e05da7711331568783971a1f9c3be5a30bcfffdec7167276e"),
                first.outcome().model());
        assertEquals(
                List.of(Verdict.DOUBTFUL, "nnd", 1.25 - 0.42538392884006093),
                List.of(first.outcome().verdict(), first.outcome().flags(), first.residual()));
        assertEquals(
                DataFiles.read(FROZEN.resolve("inbox/day.csv"), Notes.NONE).select(new int[] {1}), log.spectrum(2));
        assertEquals(
                List.of(1.25, 7.0),
                log.referenceHistory().stream().map(ResultLog.Entry::value).toList());
        assertEquals(List.of(), log.openAlerts());
    }

    @Test
    void itStillKnowsTheSpectraThatItHasTaken() throws IOException {
        Files.writeString(inbox().resolve("again.csv"), Files.readString(FROZEN.resolve("inbox/day.csv")) + "\n");
        new WatchedFolder(routine(Response.NONE), inbox(), ImportOptions.NONE, Duration.ZERO)
                .watch(true, Progress.NONE);
        assertEquals(List.of("s1", "s2"), recordedNames());
        assertTrue(notes.get(0).contains("recorded before"));
    }
}
