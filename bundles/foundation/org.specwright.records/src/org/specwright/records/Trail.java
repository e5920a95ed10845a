package org.specwright.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.Reserved;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;

/**
 * The one door through which a project's records change. It asks who may, and adds an entry that seals the rows and the
 * files of the change. Any thread or program may use it.
 */
public final class Trail {
    /** Reading keeps a writer waiting, so it goes a few entries at a time. */
    static final int PAGE = 200;

    /** Adds rows to the journal. */
    @FunctionalInterface
    public interface Work<T> {
        T on(Connection connection, Sealer sealer) throws SQLException;
    }

    /** Seals the rows of one transaction. */
    public static final class Sealer {
        private final Connection connection;
        private Map<String, Long> ends;

        private Sealer(Connection connection) throws SQLException {
            this.connection = connection;
            ends = RowSeal.ends(connection);
        }

        /** Adds an entry for the rows that were added since the last one. */
        public void record(Act act) throws SQLException {
            Map<String, Long> now = RowSeal.ends(connection);
            List<RowSeal> rows = new ArrayList<>();
            for (Map.Entry<String, Long> end : now.entrySet()) {
                long before = ends.getOrDefault(end.getKey(), 0L);
                if (end.getValue() > before) {
                    rows.addAll(RowSeal.where(connection, end.getKey(), "rowid > ?", before));
                }
            }
            ends = now;
            StoredEntry.append(connection, Instant.now(), act, false, List.of(), rows);
        }
    }

    private final Path folder;
    private final Journal journal;

    /** It checks nothing. */
    Trail(Path folder) {
        this(folder, Journal.in(folder));
    }

    Trail(Path folder, Journal journal) {
        try {
            this.folder = folder.toRealPath();
        } catch (IOException e) {
            throw new InputException("Cannot read " + folder + ": " + WholeFile.reason(e) + ".", e);
        }
        this.journal = journal;
    }

    public static boolean isProject(Path folder) {
        return Files.isRegularFile(folder.resolve(Reserved.PROJECT_FILE));
    }

    /** That of a project. An older journal is migrated, and one that has lost records is refused. */
    public static Trail of(Path folder) {
        Trail trail = migrated(folder);
        // The note is read first, since it follows the journal.
        long noted = Head.noted(folder).orElse(Head.NONE).number();
        long last = trail.head().number();
        if (last < Math.max(1, noted)) {
            throw trail.journal.lost(
                    last == 0
                            ? "has been emptied"
                            : "has lost its last " + Words.count((int) (noted - last), "entry", "entries"));
        }
        return trail;
    }

    /** For a project that is being created. */
    public static Trail create(Path folder) {
        Trail trail = new Trail(folder);
        try {
            Files.write(
                    folder.resolve(Journal.FILE), new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot create " + folder.resolve(Journal.FILE) + ": " + WholeFile.reason(e) + ".", e);
        }
        if (trail.journal.isEmpty()) {
            trail.journal.write(Adoption::start);
        }
        return migrated(folder);
    }

    static Trail migrated(Path folder) {
        if (!isProject(folder) && !Files.exists(folder.resolve(Journal.FILE))) {
            throw new InputException(folder + " is not a Specwright project. Name a project's folder.");
        }
        Trail trail = new Trail(folder);
        if (trail.journal.version() == 1) {
            Adoption.migrate(trail.journal, trail.folder);
            trail.head().note(trail.folder);
        }
        return trail;
    }

    public Path folder() {
        return folder;
    }

    /** For reading, and for the notes of deliveries. */
    public Journal journal() {
        return journal;
    }

    public Access access() {
        return new Access(this);
    }

    public Head head() {
        return journal.read(StoredEntry::head);
    }

    /** It may ask the user to sign in and for a reason, so hold no lock that the window needs. */
    public Permit permit(EventType event) {
        return access().permit(event);
    }

    /** One transaction. Each row that the work adds must be sealed by an entry. */
    public <T> T write(Work<T> work) {
        Head[] head = {Head.NONE};
        T result = journal.write(connection -> {
            T own = work.on(connection, new Sealer(connection));
            head[0] = StoredEntry.head(connection);
            return own;
        });
        head[0].note(folder);
        return result;
    }

    /** An entry for what changes no row and no file. */
    public void record(Act act) {
        write((connection, sealer) -> {
            sealer.record(act);
            return true;
        });
    }

    /**
     * Notes the change as pending before it is made, so that a kill leaves none without its entry.
     *
     * @param files the names of all that it may write or remove
     */
    public void change(Act act, List<String> files, Runnable change) {
        Pending pending = Pending.note(this, act, files);
        try {
            Reserved.changing(change);
        } catch (InputException refused) {
            pending.settle(this, true);
            throw refused;
        }
        pending.settle(this, false);
    }

    /** Gives its entry to each change that a killed program left. Only the holder of the project's lock may. */
    public void recover() {
        journal.read(Pending::all).forEach(pending -> pending.settle(this, true));
    }

    /** They are read as the stream is. */
    public Stream<TrailEntry> newestFirst() {
        return pages("1");
    }

    public Stream<TrailEntry> newestFirst(Collection<EventType> events) {
        return pages(
                "event IN (" + String.join(", ", Collections.nCopies(events.size(), "?")) + ")",
                events.stream().map(Words::of).toArray());
    }

    /** Those of one item, newest first. */
    public Stream<TrailEntry> about(String item) {
        return pages("item = ?", item);
    }

    /** Refuses a file that may never change, if it has. Returns its SHA-256. */
    public String requireAsFirstWritten(String name, String subject) {
        String now = FileSeal.hash(folder.resolve(name));
        Optional<String> first = journal
                .read(connection -> StoredEntry.where(
                        connection, "files <> '' AND instr(files, ?) > 0 ORDER BY id", '"' + name + '"'))
                .stream()
                .flatMap(link -> link.files().stream())
                .filter(seal -> seal.name().equals(name))
                .map(FileSeal::after)
                .findFirst();
        if (!now.isEmpty() && !first.equals(Optional.of(now))) {
            throw new InputException(
                    "The file of \"" + subject + "\", " + folder.resolve(name)
                            + ", is not the one that was published. Put that one back from a backup, or publish the model again.");
        }
        return now;
    }

    /** Refuses a journal from which the rows of the last such entry have gone. */
    public void requireRowsOfLast(EventType event) {
        boolean there = journal.read(connection -> {
            List<String> tables = RowSeal.tables(connection);
            for (StoredEntry last : StoredEntry.where(
                    connection,
                    "event = ? AND id > ? ORDER BY id DESC LIMIT 1",
                    Words.of(event),
                    Salvage.lastIn(connection))) {
                for (RowSeal row : last.rows()) {
                    if (!tables.contains(row.table())
                            || RowSeal.where(connection, row.table(), "rowid = ?", row.id())
                                    .isEmpty()) {
                        return false;
                    }
                }
            }
            return true;
        });
        if (!there) {
            throw journal.lost("has lost results");
        }
    }

    private Stream<TrailEntry> pages(String condition, Object... values) {
        Function<Long, List<StoredEntry>> page = below -> journal.read(connection -> StoredEntry.where(
                connection, condition + " AND id < " + below + " ORDER BY id DESC LIMIT " + PAGE, values));
        return Stream.iterate(
                        page.apply(Long.MAX_VALUE),
                        links -> !links.isEmpty(),
                        links -> page.apply(links.get(links.size() - 1).id()))
                .flatMap(List::stream)
                .map(StoredEntry::entry);
    }
}
