package org.specwright.ui.routine.internal;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.Progress;
import org.specwright.routine.Recorded;
import org.specwright.ui.Dialogs;

/** One run on a thread of its own. Results that come faster than the window draws are shown together. */
final class Runner implements Progress {
    private final Widget owner;
    private final Display display;
    private final Consumer<List<Recorded>> show;
    private final Consumer<String> warn;
    private final Queue<Recorded> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean announced = new AtomicBoolean();
    private volatile boolean cancelled;

    Runner(Widget owner, Consumer<List<Recorded>> show, Consumer<String> warn) {
        this.owner = owner;
        this.show = show;
        this.warn = warn;
        display = owner.getDisplay();
    }

    /** {@code ended} comes after the last result, with the failure if there was one. */
    void start(Runnable work, Consumer<Optional<Throwable>> ended) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (CancellationException stopped) {
                        // Stopping is an ordinary end.
                    }
                    post(() -> ended.accept(Optional.empty()));
                },
                "Specwright routine");
        thread.setUncaughtExceptionHandler((dying, failure) -> post(() -> ended.accept(Optional.of(failure))));
        thread.setDaemon(true);
        thread.start();
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    void show(Recorded recorded) {
        waiting.add(recorded);
        if (!announced.getAndSet(true)) {
            post(() -> {
                announced.set(false);
                List<Recorded> arrived = Stream.generate(() -> Optional.ofNullable(waiting.poll()))
                        .takeWhile(Optional::isPresent)
                        .flatMap(Optional::stream)
                        .toList();
                if (!arrived.isEmpty()) {
                    show.accept(arrived);
                }
            });
        }
    }

    /** Asks the operator, and waits for the answer. To decline ends the run. */
    void await(String title, String instruction, String verb) {
        display.syncExec(() -> cancelled |= owner.isDisposed() || !Dialogs.confirm(title, instruction, verb));
    }

    void warn(String sentence) {
        post(() -> warn.accept(sentence));
    }

    private void post(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!owner.isDisposed()) {
                    action.run();
                }
            });
        }
    }
}
