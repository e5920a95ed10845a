package org.specwright.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.records.Act;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.Permit;
import org.specwright.records.Right;
import org.specwright.records.Trail;

/** Holds a project's folder against other programs, and makes each change in it through its {@link Trail}. */
final class Ledger implements AutoCloseable {
    private final Path folder;
    private final Optional<ProjectLock> lock;
    private final Trail trail;
    private volatile Index index;
    private boolean closed;

    private Ledger(Path folder, Function<Path, Index> reading, Function<Path, Trail> opening) {
        this.folder = folder;
        lock = Optional.of(ProjectLock.acquire(folder));
        try {
            index = reading.apply(folder);
            trail = opening.apply(folder);
            trail.access().require(Right.ENTER);
            trail.recover();
            ProjectFolder.sweep(folder);
        } catch (RuntimeException e) {
            lock.ifPresent(ProjectLock::close);
            throw e;
        }
    }

    /** One that is closed from the start, and so needs no lock. */
    Ledger(Trail trail) {
        this.trail = trail;
        folder = trail.folder();
        lock = Optional.empty();
        index = Index.read(folder);
        closed = true;
    }

    static Ledger create(Path folder, String name) {
        Index empty = new Index(name, List.of());
        Ledger ledger = new Ledger(ProjectFolder.createEmpty(folder), unused -> empty, Trail::create);
        try {
            ledger.store(ledger.trail.permit(EventType.PROJECT_CREATED).on("", "", name, List.of()), empty);
            return ledger;
        } catch (RuntimeException e) {
            ledger.close();
            throw e;
        }
    }

    static Ledger open(Path folder) {
        return new Ledger(ProjectFolder.existing(folder), Index::read, Trail::of);
    }

    Path folder() {
        return folder;
    }

    Index index() {
        return index;
    }

    Trail trail() {
        return trail;
    }

    /** An entry with a name and a file that no other has. It is not stored yet. */
    Entry newEntry(Kind kind, String wanted, Optional<String> source, int number) {
        String name = index.freeName(kind, wanted);
        String stem = Names.free(Names.stem(name), "-", candidate -> isTaken(Names.file(kind, candidate)));
        return new Entry(Names.file(kind, stem), kind, name, source, number, false);
    }

    /** Puts an entry in the place of that with the same file. */
    void replace(Permit permit, Entry entry, List<Amendment> changes) {
        store(entry.act(permit, changes), index.with(entry));
    }

    void store(Act act, Index next) {
        change(act, List.of(Index.FILE), () -> store(next));
    }

    /** @param files all that it may write or remove */
    void change(Act act, List<String> files, Runnable change) {
        if (closed) {
            throw new IllegalStateException("The project is closed");
        }
        trail.change(act, files, change);
    }

    /** Call it only within a {@link #change}. */
    void store(Index next) {
        next.write(folder);
        index = next;
    }

    @Override
    public void close() {
        closed = true;
        lock.ifPresent(ProjectLock::close);
    }

    private boolean isTaken(String file) {
        return index.entries().stream().anyMatch(entry -> entry.file().equals(file) || entry.comesFrom(file))
                || Files.exists(folder.resolve(file))
                || Files.exists(folder.resolve(Names.planOf(file)));
    }
}
