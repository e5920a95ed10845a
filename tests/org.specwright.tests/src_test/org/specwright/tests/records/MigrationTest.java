package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.cli.internal.Main;
import org.specwright.core.Progress;
import org.specwright.project.Project;
import org.specwright.records.Audit;
import org.specwright.records.Journal;
import org.specwright.records.Sql;
import org.specwright.records.Trail;

/** The frozen project and the frozen results, whose journals have version 1. */
class MigrationTest {
    private static final Path FROZEN = Path.of("frozen");

    @TempDir
    Path folder;

    @BeforeEach
    void thaw() throws IOException {
        try (Stream<Path> files = Files.walk(FROZEN.resolve("project-1"))) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(
                        file,
                        folder.resolve(
                                FROZEN.resolve("project-1").relativize(file).toString()));
            }
        }
        Files.copy(
                FROZEN.resolve("routine-1/journal.sqlite"),
                folder.resolve("journal.sqlite"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void everythingIsKeptAndSealedAndTheOldJournalStays() {
        List<String> before = contents("journal.sqlite");
        Trail.of(folder);
        assertWhole(before);
        journal("journal.sqlite").write(connection -> Sql.execute(connection, "UPDATE results SET predicted = 1"));
        assertFalse(Audit.of(folder, List.of(), Progress.NONE).isSound());
    }

    @Test
    void aKillInTheMiddleLeavesVersion1() throws Exception {
        // So many rows keep the migration's transaction open for long enough.
        journal("journal.sqlite")
                .write(
                        connection -> Sql.execute(
                                connection,
                                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 30000) INSERT INTO watched_files (time, path, sha256) SELECT '', i, '' FROM n"));
        List<String> before = contents("journal.sqlite");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dorg.sqlite.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "project",
                        "list",
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (!Files.exists(folder.resolve("journal.sqlite-journal"))) {
                assertTrue(child.isAlive());
            }
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertEquals(before, contents("journal.sqlite"));
        Project.open(folder).close();
        assertWhole(before);
    }

    private void assertWhole(List<String> before) {
        assertEquals(before, contents("journal.sqlite"));
        assertEquals(before, contents("journal-version-1.sqlite"));
        assertEquals(
                List.of(1L),
                journal("journal-version-1.sqlite").read(connection -> Sql.ids(connection, "PRAGMA user_version")));
        assertEquals(List.of(), Audit.of(folder, List.of(), Progress.NONE).discrepancies());
    }

    private List<String> contents(String file) {
        return journal(file)
                .read(connection -> Sql.rows(
                        connection,
                        "SELECT action || details FROM history UNION ALL SELECT sample || hex(spectrum) FROM measurements UNION ALL SELECT headline || cells FROM results UNION ALL SELECT count(*) FROM watched_files",
                        row -> row.getString(1)));
    }

    private Journal journal(String file) {
        return new Journal(folder.resolve(file), Duration.ofSeconds(30));
    }
}
