package org.specwright.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Holds a project's folder against other programs, and makes each change in it together with its line of history. */
final class Ledger implements AutoCloseable {
    private final Path folder;
    private final ProjectLock lock;
    private final Journal journal;
    private volatile Index index;
    private boolean closed;

    private Ledger(Path folder, Function<Path, Index> reading) {
        this.folder = folder;
        lock = ProjectLock.acquire(folder);
        try {
            index = reading.apply(folder);
            journal = new Journal(folder);
            ProjectFolder.sweep(folder);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    static Ledger create(Path folder, String name) {
        Index empty = new Index(name, List.of());
        Ledger ledger = new Ledger(ProjectFolder.createEmpty(folder), unused -> empty);
        try {
            ledger.change("Created project", "", name, "", () -> ledger.store(empty));
            return ledger;
        } catch (RuntimeException e) {
            ledger.close();
            throw e;
        }
    }

    static Ledger open(Path folder) {
        return new Ledger(ProjectFolder.existing(folder), Index::read);
    }

    Path folder() {
        return folder;
    }

    Index index() {
        return index;
    }

    List<Change> history() {
        return journal.changes();
    }

    /** An entry with a name and a file that no other has. It is not stored yet. */
    Entry newEntry(Kind kind, String wanted, Optional<String> source, int number) {
        String name = index.freeName(kind, wanted);
        String stem = Names.free(Names.stem(name), "-", candidate -> isTaken(Names.file(kind, candidate)));
        return new Entry(Names.file(kind, stem), kind, name, source, number, false);
    }

    /** Puts an entry in the place of that with the same file. */
    void replace(String verb, Entry entry, String details) {
        change(verb + " " + entry.kind().noun(), entry.file(), entry.name(), details, () -> store(index.with(entry)));
    }

    void change(String action, Item item, String details, Runnable change) {
        change(action, item.id(), item.name(), details, change);
    }

    void change(String action, String file, String subject, String details, Runnable change) {
        if (closed) {
            throw new IllegalStateException("The project is closed");
        }
        journal.record(action, file, subject, details, change);
    }

    /** Call it only within a {@link #change}. */
    void store(Index next) {
        next.write(folder);
        index = next;
    }

    @Override
    public void close() {
        closed = true;
        lock.close();
    }

    private boolean isTaken(String file) {
        return index.entries().stream().anyMatch(entry -> entry.file().equals(file) || entry.comesFrom(file))
                || Files.exists(folder.resolve(file))
                || Files.exists(folder.resolve(Names.planOf(file)));
    }
}
