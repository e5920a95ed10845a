package org.specwright.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.specwright.core.store.Document;

/** A change of files that has begun. Only the hashes from before it are known. */
record Pending(long id, Instant time, Act act, List<FileSeal> files) {
    static Pending note(Trail trail, Act act, List<String> names) {
        List<FileSeal> files = names.stream()
                .map(name -> new FileSeal(name, FileSeal.hash(trail.folder().resolve(name)), ""))
                .toList();
        String content = act.document()
                .putChildren("files", files.stream().map(FileSeal::document).toList())
                .toJson();
        Instant now = Instant.now();
        return new Pending(
                trail.journal().write(connection -> Sql.insert(connection, "pending", "time, content", now, content)),
                now,
                act,
                files);
    }

    static List<Pending> all(Connection connection) throws SQLException {
        return Sql.rows(connection, "SELECT * FROM pending ORDER BY id", row -> {
            Document content = Document.parse(row.getBytes("content"));
            return new Pending(
                    row.getLong("id"),
                    Sql.time(row),
                    Act.of(content),
                    content.children("files").stream().map(FileSeal::of).toList());
        });
    }

    /** Turns it into an entry. One that was interrupted before it changed anything leaves none. */
    void settle(Trail trail, boolean interrupted) {
        List<FileSeal> changed = files.stream()
                .map(file -> new FileSeal(
                        file.name(), file.before(), FileSeal.hash(trail.folder().resolve(file.name()))))
                .filter(file -> !file.after().equals(file.before()))
                .toList();
        trail.write((connection, sealer) -> {
            boolean open = !Sql.ids(connection, "DELETE FROM pending WHERE id = ? RETURNING id", id)
                    .isEmpty();
            if (!interrupted || open && !changed.isEmpty()) {
                StoredEntry.append(connection, time, act, interrupted, changed, List.of());
            }
            return open;
        });
    }
}
