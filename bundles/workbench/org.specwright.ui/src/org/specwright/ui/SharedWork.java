package org.specwright.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.specwright.core.Note;
import org.specwright.core.Progress;

/** Lets a thread that asks for what another is working out wait for that result, and follow its progress. */
public final class SharedWork<K, T> {
    private static final int POLL_MILLISECONDS = 50;

    private record Report(String task, double fraction, Optional<Note> advice) {}

    private record Attempt<K, T>(K input, CompletableFuture<Optional<T>> result, AtomicReference<Report> report) {}

    /** Inputs are compared and never hashed, which would read every spectrum. */
    private final List<Attempt<K, T>> running = new ArrayList<>();

    /** If the thread that is waited for is cancelled or fails, this one does the work itself. */
    public T get(K input, Function<Progress, T> work, Progress progress) {
        while (true) {
            Attempt<K, T> own = new Attempt<>(
                    input,
                    new CompletableFuture<>(),
                    new AtomicReference<>(new Report("Calculating", 0, Optional.empty())));
            Attempt<K, T> first = join(own);
            Optional<T> result = first == own ? Optional.of(run(own, work, progress)) : await(first, progress);
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    private synchronized Attempt<K, T> join(Attempt<K, T> own) {
        Optional<Attempt<K, T>> earlier = running.stream()
                .filter(other -> other.input().equals(own.input()))
                .findFirst();
        if (earlier.isEmpty()) {
            running.add(own);
        }
        return earlier.orElse(own);
    }

    private synchronized void leave(Attempt<K, T> own) {
        running.removeIf(other -> other == own);
    }

    private T run(Attempt<K, T> own, Function<Progress, T> work, Progress progress) {
        Optional<T> result = Optional.empty();
        try {
            result = Optional.of(work.apply(new Progress() {
                @Override
                public boolean isCancelled() {
                    return progress.isCancelled();
                }

                @Override
                public void report(String task, double fraction) {
                    own.report()
                            .updateAndGet(last ->
                                    new Report(task, fraction, last.advice().filter(advice -> fraction < 1)));
                    progress.report(task, fraction);
                }

                @Override
                public void adviseIfLong(Note advice) {
                    own.report().updateAndGet(last -> new Report(last.task(), last.fraction(), Optional.of(advice)));
                    progress.adviseIfLong(advice);
                }
            }));
            return result.get();
        } finally {
            leave(own);
            own.result().complete(result);
        }
    }

    private Optional<T> await(Attempt<K, T> other, Progress progress) {
        while (true) {
            progress.checkCancelled();
            Report report = other.report().get();
            progress.report(report.task(), report.fraction());
            report.advice().ifPresent(progress::adviseIfLong);
            try {
                return other.result().get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillAtWork) {
                continue;
            } catch (InterruptedException | ExecutionException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
