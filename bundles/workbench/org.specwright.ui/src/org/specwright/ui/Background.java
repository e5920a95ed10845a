package org.specwright.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.memory.Heap;
import org.specwright.core.progress.TimeLeft;

/** Work off the UI thread, where a newer run cancels the older. Only the newest run's outcome is ever delivered. */
public final class Background {
    private static final int TICKS = 1000;

    /** Runs that have been started and whose outcome has not yet been delivered or dropped. */
    private static final Set<Run> RUNS = ConcurrentHashMap.newKeySet();

    private static final AtomicInteger WAITED_FOR = new AtomicInteger();

    private final Display display;
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::daemon);
    private Run latest = new Run();

    /** Work is cancelled when {@code owner} is disposed. */
    public Background(Widget owner) {
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /**
     * Starts {@code work}, and hands its outcome to one of the consumers on the UI thread. {@link Dialogs#message} words
     * a failure; one that is no fault of the input has been logged already.
     */
    public <T> void run(Function<Progress, T> work, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
        cancel();
        Run run = new Run();
        latest = run;
        RUNS.add(run);
        thread.execute(() -> {
            try {
                run.checkCancelled();
                T result = work.apply(run);
                deliver(run, () -> onResult.accept(result));
            } catch (CancellationException cancelled) {
                RUNS.remove(run);
            } catch (RuntimeException | Error thrown) {
                RuntimeException failure = unchecked(thrown);
                Dialogs.log(failure);
                deliver(run, () -> onFailure.accept(failure));
            }
        });
    }

    public void cancel() {
        latest.cancelled = true;
    }

    /** Whether nothing is running or waiting to be delivered. Any thread may ask. */
    public static boolean isIdle() {
        return RUNS.isEmpty() && WAITED_FOR.get() == 0;
    }

    /** What is being computed, for the status line; empty if nothing is. */
    public static String activity() {
        return RUNS.stream()
                .map(run -> run.timeLeft.outlook().text())
                .findFirst()
                .orElse("");
    }

    /**
     * Does work that the user has to wait for; if it takes long, a dialog shows its progress and a Cancel button.
     *
     * @return empty if it was cancelled, or if it failed, in which case the error has been shown
     */
    public static <T> Optional<T> modal(String title, Function<Progress, T> work) {
        AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(Dialogs.literal(title), TICKS);
                WAITED_FOR.incrementAndGet();
                try {
                    result.set(Optional.ofNullable(work.apply(following(monitor))));
                } finally {
                    WAITED_FOR.decrementAndGet();
                }
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                Dialogs.error(title, unchecked(e.getCause()));
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return result.get();
    }

    private void deliver(Run run, Runnable outcome) {
        if (run.cancelled || display.isDisposed()) {
            RUNS.remove(run);
            return;
        }
        display.asyncExec(() -> {
            RUNS.remove(run);
            if (!run.cancelled) {
                outcome.run();
            }
        });
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError shortage) {
            return new InputException(Heap.explain(shortage) + " Closing other editors also frees memory.", thrown);
        }
        return thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
    }

    private static Progress following(IProgressMonitor monitor) {
        return new Progress() {
            private final TimeLeft timeLeft = new TimeLeft(System::nanoTime);
            private String shown = "";
            private int ticks;

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }

            @Override
            public synchronized void report(String task, double fraction) {
                timeLeft.report(task, fraction);
                String text = timeLeft.outlook().text();
                if (!text.equals(shown)) {
                    monitor.subTask(Dialogs.literal(text));
                    shown = text;
                }
                int reached = (int) (fraction * TICKS);
                if (reached > ticks) {
                    monitor.worked(reached - ticks);
                    ticks = reached;
                }
            }

            @Override
            public void adviseIfLong(Note advice) {
                timeLeft.advise(advice);
            }
        };
    }

    private static Thread daemon(Runnable work) {
        Thread daemon = new Thread(work, "Specwright background work");
        daemon.setDaemon(true);
        return daemon;
    }

    private static final class Run implements Progress {
        volatile boolean cancelled;
        final TimeLeft timeLeft = new TimeLeft(System::nanoTime);

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void report(String task, double fraction) {
            timeLeft.report(task, fraction);
        }

        @Override
        public void adviseIfLong(Note advice) {
            timeLeft.advise(advice);
        }
    }
}
