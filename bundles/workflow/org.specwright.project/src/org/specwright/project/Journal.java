package org.specwright.project;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/**
 * The history and the routine results in {@code journal.sqlite}. The file is open only during a call, and SQLite keeps
 * its users apart, so it needs no lock on the project.
 */
public final class Journal {
    private static final int PATIENCE_MILLISECONDS = 30_000;
    static final String FILE = "journal.sqlite";
    private static final Format FORMAT = new Format("specwright-journal", 1, "journal");

    /** "SWJL", in SQLite's header field for the owning application. */
    private static final int APPLICATION_ID = 0x53574A4C;

    private static final String SCHEMA = """
            CREATE TABLE history (
              id INTEGER PRIMARY KEY,
              time TEXT NOT NULL,
              user TEXT NOT NULL,
              action TEXT NOT NULL,
              file TEXT NOT NULL,
              subject TEXT NOT NULL,
              details TEXT NOT NULL,
              finished INTEGER NOT NULL)""";

    private final Path file;
    private final SQLiteDataSource database = new SQLiteDataSource();

    @FunctionalInterface
    public interface Query<T> {
        T on(Connection connection) throws SQLException;
    }

    public Journal(Path folder) {
        file = folder.resolve(FILE);
        // As a URI, so that a question mark in a folder's name does not start the driver's options.
        database.setUrl("jdbc:sqlite:" + file.toUri());
        database.setBusyTimeout(PATIENCE_MILLISECONDS);
        read(Journal::prepare);
    }

    public static String user() {
        return System.getProperty("user.name", "unknown");
    }

    /** Writes the line first and confirms it afterwards, so that no change is ever made without one. */
    void record(String action, String itemFile, String subject, String details, Runnable change) {
        long id = write(connection -> {
            String insert = "INSERT INTO history (time, user, action, file, subject, details, finished)"
                    + " VALUES (?, ?, ?, ?, ?, ?, 0) RETURNING id";
            String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
            List<String> values = List.of(time, user(), action, itemFile, subject, details);
            try (PreparedStatement statement = connection.prepareStatement(insert)) {
                for (int i = 0; i < values.size(); i++) {
                    statement.setString(i + 1, values.get(i));
                }
                try (ResultSet row = statement.executeQuery()) {
                    row.next();
                    return row.getLong(1);
                }
            }
        });
        try {
            change.run();
        } catch (InputException refused) {
            update("DELETE FROM history WHERE id = " + id);
            throw refused;
        }
        update("UPDATE history SET finished = 1 WHERE id = " + id);
    }

    /** The newest first. */
    List<Change> changes() {
        return read(connection -> {
            try (Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery("SELECT * FROM history ORDER BY id DESC")) {
                List<Change> changes = new ArrayList<>();
                while (rows.next()) {
                    changes.add(new Change(
                            Instant.parse(rows.getString("time")),
                            rows.getString("user"),
                            rows.getString("action"),
                            rows.getString("subject"),
                            rows.getString("details"),
                            rows.getBoolean("finished")));
                }
                return changes;
            }
        });
    }

    private static int prepare(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (number(statement, "SELECT count(*) FROM sqlite_schema") == 0) {
                statement.execute(SCHEMA);
                statement.execute("PRAGMA application_id = " + APPLICATION_ID);
                statement.execute("PRAGMA user_version = " + FORMAT.version());
            }
            boolean ours = number(statement, "PRAGMA application_id") == APPLICATION_ID;
            return FORMAT.check(new Document()
                    .put("format", ours ? FORMAT.id() : "")
                    .put("version", number(statement, "PRAGMA user_version")));
        }
    }

    private static int number(Statement statement, String query) throws SQLException {
        try (ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getInt(1);
        }
    }

    private void update(String sql) {
        write(connection -> {
            try (Statement statement = connection.createStatement()) {
                return statement.executeUpdate(sql);
            }
        });
    }

    /** One transaction, which sees one state throughout. */
    public <T> T read(Query<T> query) {
        return run("BEGIN", query);
    }

    /** One transaction, which is on the disk when this returns. It waits its turn behind other writers. */
    public <T> T write(Query<T> query) {
        return run("BEGIN IMMEDIATE", query);
    }

    private <T> T run(String begin, Query<T> query) {
        try (Connection connection = database.getConnection();
                Statement control = connection.createStatement()) {
            // Without EXTRA, a power cut just after a commit can bring the rollback file back.
            control.execute("PRAGMA synchronous = EXTRA");
            control.execute(begin);
            T result = query.on(connection);
            control.execute("COMMIT");
            return result;
        } catch (SQLException e) {
            throw new InputException("Cannot use the journal " + file + ": " + explain(e), e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static String explain(SQLException failure) {
        if (failure.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code) {
            return "No space left on the disk. Nothing was changed. Free some, and try again.";
        }
        return failure.getMessage() + ". If the file is damaged, restore it from a copy, or move it away to start"
                + " a new one without its history and routine results.";
    }
}
