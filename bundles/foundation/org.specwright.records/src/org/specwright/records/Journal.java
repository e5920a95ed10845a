package org.specwright.records;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * The database {@code journal.sqlite}. The file is open only during a call, and SQLite keeps its users apart, so it needs
 * no lock on the project. Records are added through the {@link Trail}.
 */
public final class Journal {
    public static final String FILE = "journal.sqlite";

    static final Format FORMAT = new Format("specwright-journal", 2, "journal");

    /** "SWJL", in SQLite's header field for the owning application. */
    static final int APPLICATION_ID = 0x53574A4C;

    static final String WAY_OUT = "Restore a backup, or salvage the project to go on with what is left.";
    static final Note.Kind LOST = new Note.Kind("journal-lost");

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Path file;
    private final SQLiteDataSource database = new SQLiteDataSource();

    @FunctionalInterface
    public interface Query<T> {
        T on(Connection connection) throws SQLException;
    }

    /** It creates no file: a journal that has gone must not come back empty. */
    public Journal(Path file, Duration patience) {
        this.file = file;
        database.setUrl(urlOf(file.toUri()));
        database.setBusyTimeout((int) patience.toMillis());
        database.getConfig().resetOpenMode(SQLiteOpenMode.CREATE);
    }

    /** As a URI, a question mark in a folder's name does not start the driver's options. SQLite takes a server only as part of the path. */
    static String urlOf(URI file) {
        return "jdbc:sqlite:"
                + (file.getRawAuthority() == null ? file : "file:////" + file.getRawAuthority() + file.getRawPath());
    }

    static Journal in(Path folder) {
        return new Journal(folder.resolve(FILE), PATIENCE);
    }

    /** Whether a refusal says that records are lost, so that a backup or salvaging is the way out. */
    public static boolean isLoss(Throwable failure) {
        return failure instanceof InputException refusal && refusal.note().is(LOST);
    }

    /** One transaction, which sees one state throughout. */
    public <T> T read(Query<T> query) {
        return run("BEGIN", query);
    }

    /** One transaction, which is on the disk when this returns. It waits its turn behind other writers. */
    public <T> T write(Query<T> query) {
        return run("BEGIN IMMEDIATE", query);
    }

    /** Refuses a journal that is missing, empty, another program's or newer. */
    int version() {
        if (!Files.exists(file)) {
            throw lost("is missing");
        }
        if (isEmpty()) {
            throw lost("has been emptied");
        }
        return read(connection -> FORMAT.check(new Document()
                .put("format", Sql.ids(connection, "PRAGMA application_id").get(0) == APPLICATION_ID ? FORMAT.id() : "")
                .put("version", Sql.ids(connection, "PRAGMA user_version").get(0))));
    }

    boolean isEmpty() {
        return read(connection -> Sql.ids(connection, "SELECT count(*) FROM sqlite_schema"))
                        .get(0)
                == 0;
    }

    /** Writes what is committed to a new file. */
    void copyTo(Path copy) {
        try (Connection connection = database.getConnection();
                PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
            // The copy is opened with this connection's flags, which create nothing.
            Files.write(copy, new byte[0]);
            vacuum.setString(1, copy.toAbsolutePath().toString());
            vacuum.execute();
        } catch (SQLException e) {
            throw explained(e);
        } catch (IOException e) {
            throw new InputException("Cannot write " + copy + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    InputException lost(String how) {
        return new InputException(Note.warning("The journal " + file
                        + ", which holds the project's results and history, " + how + ". " + WAY_OUT)
                .as(LOST)
                .settledBy(Remedy.Choice.RECOVERY));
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
            throw explained(e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private InputException explained(SQLException failure) {
        String cannot = "Cannot use the journal " + file + ": ";
        return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF)) {
            case SQLITE_FULL ->
                new InputException(
                        cannot + "No space left on the disk. Nothing was changed. Free some, and try again.", failure);
            case SQLITE_BUSY, SQLITE_LOCKED ->
                new InputException(
                        cannot
                                + "Another program keeps it locked, such as a database viewer or a backup tool. Nothing is wrong with it. Close that program, and try again.",
                        failure);
            case SQLITE_READONLY, SQLITE_PERM ->
                new InputException(
                        cannot + "It is read-only. Copy the project to a place where you may write.", failure);
            case SQLITE_CORRUPT, SQLITE_NOTADB -> lost("is damaged");
            default ->
                Files.exists(file)
                        ? new InputException(cannot + failure.getMessage() + ".", failure)
                        : lost("is missing");
        };
    }
}
