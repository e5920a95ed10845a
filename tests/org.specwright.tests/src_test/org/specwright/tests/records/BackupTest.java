package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.DailyBackup;
import org.specwright.records.Journal;
import org.specwright.records.Trail;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Published;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class BackupTest extends InUse {
    @Test
    void backupsThatAreMadeDuringSavesAndMeasurementsAreWhole() throws Exception {
        AtomicBoolean working = new AtomicBoolean(true);
        try (Project project = Project.open(folder)) {
            Published model = Published.named(project, "Assay v1");
            CompletableFuture<Void> work = CompletableFuture.runAsync(
                    () -> {
                        Routine routine = new Routine(
                                new ResultLog(folder), List.of(model), "", Response.NONE, shown -> {}, Notes.NONE);
                        while (working.get()) {
                            project.addData("Extra", Mixtures.of(3, 4), "");
                            new ExistingFiles(
                                            List.of(samples),
                                            ImportOptions.NONE,
                                            Optional.empty(),
                                            Notes.NONE,
                                            Progress.NONE)
                                    .analyse(routine, Progress.NONE);
                        }
                    },
                    task -> new Thread(task).start());
            try {
                for (int i = 0; i < 5; i++) {
                    String before = results(folder);
                    Path copy = home.resolve("copy" + i);
                    Cli.done("project", "backup", folder, "-o", home.resolve("b.zip"));
                    Cli.done("project", "verify", folder, "--backup", home.resolve("b.zip"));
                    Cli.done("project", "restore", home.resolve("b.zip"), copy);
                    assertEquals("", Cli.done("project", "verify", copy).err());
                    assertTrue(results(copy).startsWith(before));
                    try (Project restored = Project.open(copy)) {
                        restored.items(Kind.DATA_SET).forEach(restored::readData);
                    }
                }
            } finally {
                working.set(false);
                work.get();
            }
        }
    }

    @Test
    void aBackupThatCannotBeTrustedIsRefusedAndNothingIsOverwritten() throws IOException {
        Path zip = home.resolve("b.zip");
        Path copy = home.resolve("copy");
        Cli.run("project", "backup", folder, "-o", folder.resolve("b.zip")).assertRefused("lies in the project");
        Cli.done("project", "backup", folder, "-o", zip);
        Cli.run("project", "restore", zip, folder).assertRefused("not an empty folder");
        Cli.run("project", "restore", samples, copy).assertRefused("damaged or cut short");
        try (FileSystem inside = FileSystems.newFileSystem(zip)) {
            Files.writeString(inside.getPath("data/more.swdata"), "other");
        }
        Cli.run("project", "restore", zip, copy).assertRefused("data/more.swdata");
        try (FileSystem inside = FileSystems.newFileSystem(zip)) {
            Path manifest = inside.getPath("specwright-backup.json");
            Files.writeString(manifest, Files.readString(manifest).replace("data/mixtures", "../escaped"));
        }
        Cli.run("project", "restore", zip, copy).assertRefused("outside the project");
        assertEquals(
                List.of("b.zip", "my lab", "samples.csv"),
                Stream.of(home.toFile().list()).sorted().toList());
    }

    @Test
    void routineWritesOneBackupEachDay() throws IOException {
        Path daily = Files.createDirectory(home.resolve("daily"));
        Files.delete(Path.of(
                Cli.done("project", "backup", folder, "--daily", daily).out().strip()));
        analyse();
        assertEquals(1, daily.toFile().list().length);
        LocalDate later = LocalDate.now().plusDays(2);
        assertTrue(DailyBackup.writeIfDue(Trail.of(folder), later).isPresent());
        assertTrue(DailyBackup.writeIfDue(Trail.of(folder), later).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"is missing", "has been emptied", "has lost results"})
    void aLostJournalIsNotTakenForAProjectWithoutResults(String how) throws IOException {
        Cli.run("project", "salvage", folder).assertRefused("nothing to salvage");
        switch (how) {
            case "is missing" -> Files.delete(journal());
            case "has been emptied" -> Files.write(journal(), new byte[0]);
            default -> sql("DELETE FROM results; DELETE FROM measurements");
        }
        Cli.run("routine", "results", folder).assertRefused(how, "project salvage");
        Cli.run("routine", "watch", folder, Files.createDirectory(home.resolve("in")), "--model", "Assay v1", "--once")
                .assertRefused(how);
        assertEquals(1, Cli.run("project", "verify", folder).code());

        assertSays(Cli.done("project", "salvage", folder).out(), "has 0 of the measurements");
        assertEquals(List.of("1", "2", "3"), analyse().column("measurement"));
        assertFalse(
                results(folder).contains(",1.5,"),
                "the reference value of a lost measurement is not given to a new one");
        assertSays(Cli.done("project", "verify", folder).err(), "was salvaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"header", "end", "middle"})
    void salvagingKeepsWhatADamagedJournalStillHolds(String where) throws IOException {
        DataFiles.write(Mixtures.of(60, 1), samples, Notes.NONE);
        analyse();
        List<String> before = results(folder).lines().toList();
        byte[] bytes = Files.readAllBytes(journal());
        int page = bytes.length / 4096 * 3 / 4 * 4096;
        switch (where) {
            case "header" -> Arrays.fill(bytes, 0, 100, (byte) 7);
            case "end" -> bytes = Arrays.copyOf(bytes, page);
            default -> Arrays.fill(bytes, page, page + 4 * 4096, (byte) 0);
        }
        Files.write(journal(), bytes);
        assertSays(Cli.run("project", "verify", folder).out(), "is damaged");

        Cli.done("project", "salvage", folder);
        List<String> after = results(folder).lines().toList();
        assertTrue(
                before.containsAll(after) && after.size() > (where.equals("header") ? 63 : 25),
                after.size() + " lines");
        assertArrayEquals(
                bytes,
                Files.readAllBytes(folder.toFile()
                        .listFiles(file -> file.getName().startsWith("journal-damaged"))[0]
                        .toPath()));
        analyse();
        Cli.done("project", "verify", folder);
        sql("UPDATE trail SET user = 'other' WHERE id = 1");
        assertEquals(1, Cli.run("project", "verify", folder).code());
    }

    @Test
    void aLockedJournalIsNotTakenForADamagedOne() {
        InputException refusal = Trail.of(folder)
                .journal()
                .write(connection -> assertThrows(
                        InputException.class, () -> new Journal(journal(), Duration.ofMillis(10)).write(other -> 0)));
        assertSays(refusal.getMessage(), "keeps it locked", "Nothing is wrong with it");
        assertFalse(Journal.isLoss(refusal));
    }
}
