package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.specwright.core.Note;
import org.specwright.core.Notes;

/** Works on one batch while the next is read. Batches, their notes and their faults keep the order of the file. */
final class BatchReadAhead<T> {
    private final BiConsumer<T, Notes> work;
    private final Notes notes;
    private CompletableFuture<List<Note>> pending = CompletableFuture.completedFuture(List.of());

    private BatchReadAhead(BiConsumer<T, Notes> work, Notes notes) {
        this.work = work;
        this.notes = notes;
    }

    /** Returns, or throws, only when no work is under way. */
    static <T> void run(Consumer<Consumer<T>> reader, BiConsumer<T, Notes> work, Notes notes) {
        BatchReadAhead<T> relay = new BatchReadAhead<>(work, notes);
        try {
            reader.accept(relay::start);
        } finally {
            // A fault in the batch under way lies earlier in the file than the reader's, and takes its place.
            relay.await();
        }
    }

    private void start(T batch) {
        await();
        // One processor gains nothing from a second thread, and on Java 17 two threads that use a common pool without
        // workers can wait for each other for ever.
        pending = Runtime.getRuntime().availableProcessors() > 1
                ? CompletableFuture.supplyAsync(() -> workOn(batch))
                : CompletableFuture.completedFuture(workOn(batch));
    }

    private List<Note> workOn(T batch) {
        List<Note> own = Collections.synchronizedList(new ArrayList<>());
        work.accept(batch, Notes.to(own::add));
        return own;
    }

    private void await() {
        try {
            pending.join().forEach(notes::add);
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
        }
    }
}
