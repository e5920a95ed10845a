package org.specwright.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.specwright.core.store.Reserved;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;

/** Starts a trail in a journal, and seals what is already there. */
final class Adoption {
    /** What the journal was before it got its trail. */
    static final String COPY = "journal-version-1.sqlite";

    private static final int ROWS_IN_AN_ENTRY = 2000;

    private Adoption() {}

    static boolean start(Connection connection) throws SQLException {
        return Sql.execute(
                connection,
                StoredEntry.SCHEMA + "; PRAGMA application_id = " + Journal.APPLICATION_ID + "; PRAGMA user_version = "
                        + Journal.FORMAT.version());
    }

    /** From version 1, in one transaction, so that a kill leaves the old journal or the new. */
    static void migrate(Journal journal, Path folder) {
        journal.write(connection -> {
            if (Sql.ids(connection, "PRAGMA user_version").get(0) == 1) {
                Path draft = folder.resolve("." + UUID.randomUUID() + WholeFile.UNFINISHED);
                try {
                    journal.copyTo(draft);
                    Reserved.changing(() -> WholeFile.write(folder.resolve(COPY), out -> Files.copy(draft, out)));
                } finally {
                    draft.toFile().delete();
                }
                start(connection);
                takeHistory(connection);
                sealAll(connection, folder);
            }
            return true;
        });
    }

    /** Makes an entry of each line of version 1's history. */
    static void takeHistory(Connection connection) throws SQLException {
        List<TrailEntry> lines = Sql.rows(
                connection,
                "SELECT * FROM history ORDER BY id",
                row -> new TrailEntry(
                        0,
                        Sql.time(row),
                        new Act(
                                EventType.EARLIER_CHANGE,
                                row.getString("user"),
                                "",
                                row.getString("action"),
                                row.getString("file"),
                                row.getString("subject"),
                                row.getString("details")
                                        .lines()
                                        .map(Amendment::remark)
                                        .toList()),
                        !row.getBoolean("finished"),
                        ""));
        for (TrailEntry line : lines) {
            StoredEntry.append(connection, line.time(), line.act(), line.interrupted(), List.of(), List.of());
        }
    }

    static void sealAll(Connection connection, Path folder) throws SQLException {
        List<FileSeal> files = FileSeal.namesIn(folder).stream()
                .map(name -> new FileSeal(name, "", FileSeal.hash(folder.resolve(name))))
                .toList();
        StoredEntry.append(
                connection, Instant.now(), sealed(Words.count(files.size(), "file")), false, files, List.of());
        for (String table : RowSeal.tables(connection)) {
            String next = "rowid > ? ORDER BY rowid LIMIT " + ROWS_IN_AN_ENTRY;
            for (List<RowSeal> rows = RowSeal.where(connection, table, next, Long.MIN_VALUE);
                    !rows.isEmpty();
                    rows = RowSeal.where(
                            connection, table, next, rows.get(rows.size() - 1).id())) {
                StoredEntry.append(
                        connection,
                        Instant.now(),
                        sealed(Words.count(rows.size(), "row") + " of " + table),
                        false,
                        List.of(),
                        rows);
            }
        }
    }

    private static Act sealed(String what) {
        return Access.byLogin(EventType.SEALED).on("", "", what, List.of());
    }
}
