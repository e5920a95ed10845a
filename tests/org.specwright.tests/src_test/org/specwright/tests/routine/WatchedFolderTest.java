package org.specwright.tests.routine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.result.Verdict;
import org.specwright.routine.Estimate;
import org.specwright.routine.Outcome;
import org.specwright.routine.Recorded;
import org.specwright.routine.Response;
import org.specwright.routine.UserProgram;
import org.specwright.routine.WatchedFolder;
import org.specwright.tests.Mixtures;

class WatchedFolderTest extends AtWork {
    private static final long SECOND = 1_000_000_000L;
    private long clock;

    @Test
    void aFileThatIsStillBeingWrittenWaitsUntilItIsWhole() throws IOException {
        DataSet data = named(Mixtures.of(1, 2), "A");
        String text = csv(data);
        Path file = inbox().resolve("a.csv");
        WatchedFolder watched = watching(Response.NONE);
        Files.writeString(file, text.substring(0, text.indexOf('\n') + 1));
        look(watched, 2);
        // Cut inside the last number, it would read without complaint.
        Files.writeString(file, text.substring(0, text.lastIndexOf(',') + 2));
        look(watched, 9);
        Files.writeString(file, text);
        look(watched, 2);
        assertEquals(List.of(), shown);
        look(watched, 1);
        assertEquals(
                Mixtures.predict(model, data)[0],
                log.linesOf(1).get(0).outcome().number(Estimate::predicted));
        assertEquals(data.spectra().values(), log.spectrum(1).spectra().values());
        assertEquals(List.of(), notes);
    }

    @Test
    void aWholeFileWithoutALastLineFeedIsTakenLater() throws IOException {
        Files.writeString(
                inbox().resolve("a.csv"), csv(named(Mixtures.of(1, 2), "A")).strip());
        look(watching(Response.NONE), 11);
        assertEquals(List.of("A"), recordedNames());
    }

    @Test
    void aFileThatIsOverwrittenEachSecondGivesEveryResult() throws IOException {
        WatchedFolder watched = watching(Response.NONE);
        for (int i = 1; i <= 5; i++) {
            Files.setLastModifiedTime(
                    Files.writeString(inbox().resolve("live.csv"), csv(named(Mixtures.of(1, i), "S" + i))),
                    FileTime.fromMillis(i * 1000L));
            for (int look = 0; look < 4; look++) {
                clock += SECOND / 4;
                watched.look(clock, Progress.NONE);
            }
        }
        look(watched, 2);
        assertEquals(List.of("S1", "S2", "S3", "S4", "S5"), recordedNames());
    }

    @Test
    void oneThatIsOverwrittenBetweenTwoLooksIsNamed() throws IOException {
        WatchedFolder watched = watching(Response.NONE);
        for (int i = 1; i <= 2; i++) {
            Files.setLastModifiedTime(
                    Files.writeString(inbox().resolve("live.csv"), csv(named(Mixtures.of(1, i), "S" + i))),
                    FileTime.fromMillis(i * 1000L));
            look(watched, 1);
        }
        assertTrue(notes.get(0).contains("live.csv was overwritten"), notes::toString);
    }

    @Test
    void aFileThatIsRewrittenWithTheSameSizeAndTimeIsSeen() throws IOException {
        WatchedFolder watched = watching(Response.NONE);
        for (String name : List.of("A", "B")) {
            Files.setLastModifiedTime(
                    Files.writeString(inbox().resolve("same.csv"), csv(named(Mixtures.of(1, 2), name))),
                    FileTime.fromMillis(0));
            look(watched, 4);
        }
        assertEquals(List.of("A", "B"), recordedNames());
    }

    @Test
    void aFileWithoutNamesThatGrowsGivesEachSpectrumOnce() throws IOException {
        List<String> lines = csv(named(Mixtures.of(3, 2), "A", "B", "C"))
                .lines()
                .map(line -> line.replaceFirst("^[^,]*,", "") + "\n")
                .toList();
        WatchedFolder watched = watching(Response.NONE);
        for (int count = 2; count <= 4; count++) {
            Files.writeString(inbox().resolve("day.csv"), String.join("", lines.subList(0, count)));
            look(watched, 4);
        }
        assertEquals(3, recordedNames().size(), recordedNames() + " " + notes);
    }

    @Test
    void nothingIsTakenTwiceThroughRestartsCopiesAndAppendedRows() throws IOException {
        String text = csv(named(Mixtures.of(3, 2), "A", "B", "C"));
        int lastRow = text.lastIndexOf("C,");
        Path file = Files.writeString(inbox().resolve("day.csv"), text.substring(0, lastRow));
        Files.writeString(inbox().resolve("next.csv.part"), text);
        look(watching(Response.NONE), 5);
        WatchedFolder restarted = watching(Response.NONE);
        Files.copy(file, inbox().resolve("copy.csv"));
        look(restarted, 5);
        assertEquals(List.of("A", "B"), recordedNames());
        Files.writeString(file, text.substring(lastRow), StandardOpenOption.APPEND);
        look(restarted, 5);
        look(watching(Response.NONE), 5);
        assertEquals(List.of("A", "B", "C"), recordedNames());
        assertEquals(1, notes.size(), notes::toString);
        assertTrue(notes.get(0).contains("it is a copy of"));
    }

    @Test
    void aRunThatStoppedInsideAFileGoesOnThereOnceItsAlertIsAcknowledged() throws IOException {
        DataFiles.write(withViolation("A", "B", "C"), inbox().resolve("day.csv"), Notes.NONE);
        look(watching(new Response(Verdict.FAILED, true, true, Optional.empty())), 5);
        assertEquals(List.of("A", "B"), recordedNames());
        assertTrue(assertThrows(InputException.class, () -> routine(Response.NONE))
                .getMessage()
                .contains("measurement 2 is open"));
        log.acknowledge(List.of(1L));
        assertEquals(List.of(2L), log.openAlerts());
        log.acknowledge(List.of(2L));
        look(watching(Response.NONE), 5);
        assertEquals(List.of("A", "B", "C"), recordedNames());
    }

    @Test
    void anUnreadableFileIsReportedOnceAndASpectrumThatTheModelRefusesIsRecordedAsFailed() throws IOException {
        Files.write(inbox().resolve("picture.bin"), new byte[] {0, 1, 2, 3});
        DataFiles.write(
                named(Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 30), 1, 2, 0.001), "Short"),
                inbox().resolve("short.csv"),
                Notes.NONE);
        look(watching(Response.NONE), 20);
        assertEquals(1, notes.size(), notes::toString);
        assertTrue(notes.get(0).contains("picture.bin"));
        Outcome outcome = log.linesOf(1).get(0).outcome();
        assertEquals(List.of("No result", Verdict.FAILED), List.of(outcome.headline(), outcome.verdict()));
        assertTrue(outcome.reasons().contains("the model needs"));
    }

    @Test
    void aFolderThatGoesAwayIsReportedAndWatchedAgainWhenItReturns() throws IOException {
        WatchedFolder watched = watching(Response.NONE);
        Files.delete(inbox());
        look(watched, 3);
        assertEquals(1, notes.size());
        DataFiles.write(named(Mixtures.of(1, 2), "A"), inbox().resolve("a.csv"), Notes.NONE);
        look(watched, 3);
        assertEquals(List.of("A"), recordedNames());
        assertThrows(
                InputException.class,
                () -> new WatchedFolder(routine(Response.NONE), home, ImportOptions.NONE, Duration.ZERO));
    }

    @Test
    void aResultThatCannotBeCommittedIsNotShown() throws IOException {
        DataFiles.write(named(Mixtures.of(1, 2), "A"), inbox().resolve("a.csv"), Notes.NONE);
        WatchedFolder watched = watching(Response.NONE);
        log.trail()
                .journal()
                .write(
                        connection -> connection
                                .createStatement()
                                .execute(
                                        "CREATE TRIGGER full BEFORE INSERT ON results BEGIN SELECT RAISE(FAIL, 'disk full'); END"));
        assertTrue(assertThrows(InputException.class, () -> look(watched, 3))
                .getMessage()
                .contains("disk full"));
        assertEquals(List.of(), shown);
        log.trail().journal().write(connection -> connection.createStatement().execute("DROP TRIGGER full"));
        look(watching(Response.NONE), 3);
        assertEquals(1, shown.get(0).number(), "no half of the first attempt is left");
    }

    @Test
    void aWarningOfTheMeasurementMakesAGoodResultDoubtful() throws IOException {
        DataSet twice = Mixtures.of(30, 1)
                .select(new int[] {0, 0})
                .with(new Column("warnings", List.of("", "3 points were saturated.")));
        DataFiles.write(twice, inbox().resolve("a.csv"), Notes.NONE);
        look(watching(Response.NONE), 3);
        assertEquals(
                List.of(Verdict.GOOD, Verdict.DOUBTFUL),
                shown.stream().map(Recorded::verdict).toList());
        assertEquals("3 points were saturated.", log.linesOf(2).get(0).sample().warnings());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramThatHangsIsEndedAndTheRunGoesOn() throws IOException {
        Path program = Files.writeString(home.resolve("hang.sh"), "#!/bin/sh\nexec sleep 60\n");
        assertTrue(program.toFile().setExecutable(true));
        DataFiles.write(withViolation("A", "B", "C"), inbox().resolve("day.csv"), Notes.NONE);
        look(
                watching(new Response(
                        Verdict.FAILED, false, false, Optional.of(new UserProgram(program, Duration.ofMillis(50))))),
                3);
        assertEquals(List.of("A", "B", "C"), recordedNames());
        assertTrue(notes.get(0).contains("was ended"));
    }

    private WatchedFolder watching(Response response) throws IOException {
        return new WatchedFolder(routine(response), inbox(), ImportOptions.NONE, WatchedFolder.USUAL_REST);
    }

    /** Once in each second of a clock that only this moves. */
    private void look(WatchedFolder watched, int times) {
        for (int i = 0; i < times; i++) {
            clock += SECOND;
            watched.look(clock, Progress.NONE);
        }
    }

    private String csv(DataSet data) throws IOException {
        DataFiles.write(data, home.resolve("whole.csv"), Notes.NONE);
        return Files.readString(home.resolve("whole.csv"));
    }
}
