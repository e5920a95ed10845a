package org.specwright.records;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;

/**
 * An entry as the table {@code trail} stores it; docs/reference/formats.md specifies it.
 *
 * @param cells the texts of the {@link #COLUMNS}, which the hash covers
 */
record StoredEntry(long id, List<String> cells, String hash) {
    static final List<String> COLUMNS = List.of(
            "previous",
            "time",
            "user",
            "event",
            "kind",
            "item",
            "subject",
            "reason",
            "interrupted",
            "changes",
            "files",
            "rows");

    static final String SCHEMA = """
      CREATE TABLE trail (id INTEGER PRIMARY KEY, previous TEXT NOT NULL, time TEXT NOT NULL, user TEXT NOT NULL,
        event TEXT NOT NULL, kind TEXT NOT NULL, item TEXT NOT NULL, subject TEXT NOT NULL, reason TEXT NOT NULL,
        interrupted TEXT NOT NULL, changes TEXT NOT NULL, files TEXT NOT NULL, rows TEXT NOT NULL, hash TEXT NOT NULL);
      CREATE INDEX trail_items ON trail (item);
      CREATE INDEX trail_events ON trail (event);
      CREATE INDEX trail_files ON trail (id) WHERE files <> '';
      CREATE TABLE pending (id INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT NOT NULL, content TEXT NOT NULL);
      CREATE TABLE settings (id INTEGER PRIMARY KEY, name TEXT NOT NULL, value TEXT NOT NULL);
      CREATE TABLE accounts (id INTEGER PRIMARY KEY, name TEXT NOT NULL, full_name TEXT NOT NULL, roles TEXT NOT NULL,
        active INTEGER NOT NULL, password TEXT NOT NULL, time TEXT NOT NULL, temporary INTEGER NOT NULL)""";

    static List<StoredEntry> where(Connection connection, String condition, Object... values) throws SQLException {
        return Sql.rows(
                connection,
                "SELECT * FROM trail WHERE " + condition,
                row -> {
                    List<String> cells = new ArrayList<>();
                    for (String column : COLUMNS) {
                        cells.add(Objects.toString(row.getString(column), ""));
                    }
                    return new StoredEntry(row.getLong("id"), cells, Objects.toString(row.getString("hash"), ""));
                },
                values);
    }

    static Head head(Connection connection) throws SQLException {
        return Sql.rows(
                        connection,
                        "SELECT id, hash FROM trail ORDER BY id DESC LIMIT 1",
                        row -> new Head(row.getLong(1), row.getString(2)))
                .stream()
                .findFirst()
                .orElse(Head.NONE);
    }

    static void append(
            Connection connection, Instant time, Act act, boolean interrupted, List<FileSeal> files, List<RowSeal> rows)
            throws SQLException {
        List<String> cells = Stream.of(
                        head(connection).hash(),
                        Sql.TIME.format(time),
                        act.user(),
                        Words.of(act.event()),
                        act.kind(),
                        act.item(),
                        act.subject(),
                        act.reason(),
                        interrupted ? "yes" : "",
                        list(act.changes().stream().map(Amendment::document)),
                        list(files.stream().map(FileSeal::document)),
                        rows.stream().map(RowSeal::toString).collect(Collectors.joining("\n")))
                // Half a surrogate pair would come back as another character, and look altered.
                .map(text -> new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8))
                .toList();
        Sql.insert(
                connection,
                "trail",
                String.join(", ", COLUMNS) + ", hash",
                Stream.concat(cells.stream(), Stream.of(hashOf(cells))).toArray());
    }

    boolean isIntact() {
        return hash.equals(hashOf(cells));
    }

    String previous() {
        return cell("previous");
    }

    boolean is(EventType event) {
        return cell("event").equals(Words.of(event));
    }

    List<FileSeal> files() {
        return items("files").stream().map(FileSeal::of).toList();
    }

    List<RowSeal> rows() {
        return cell("rows").lines().map(RowSeal::parse).toList();
    }

    TrailEntry entry() {
        try {
            return new TrailEntry(
                    id,
                    Instant.parse(cell("time")),
                    new Act(
                            new Document().put("event", cell("event")).choice("event", EventType.class),
                            cell("user"),
                            cell("reason"),
                            cell("kind"),
                            cell("item"),
                            cell("subject"),
                            items("changes").stream().map(Amendment::of).toList()),
                    !cell("interrupted").isEmpty(),
                    hash);
        } catch (DateTimeParseException | InputException e) {
            throw new InputException("Entry " + id + " of the trail is damaged. Verify the project.", e);
        }
    }

    /** Such as "entry 12 (measured, Lot 7)". It works for a damaged one too. */
    String name() {
        return "entry " + id + " (" + cell("event") + (cell("subject").isEmpty() ? "" : ", " + cell("subject")) + ")";
    }

    private String cell(String column) {
        return cells.get(COLUMNS.indexOf(column));
    }

    private List<Document> items(String column) {
        return cell(column).isEmpty()
                ? List.of()
                : Document.parse(cell(column).getBytes(StandardCharsets.UTF_8)).children("list");
    }

    private static String list(Stream<Document> items) {
        List<Document> all = items.toList();
        return all.isEmpty() ? "" : new Document().putChildren("list", all).toJson();
    }

    private static String hashOf(List<String> cells) {
        MessageDigest digest = Checksums.newDigest();
        cells.forEach(cell -> RowSeal.add(digest, 't', cell.getBytes(StandardCharsets.UTF_8)));
        return Checksums.text(digest);
    }
}
