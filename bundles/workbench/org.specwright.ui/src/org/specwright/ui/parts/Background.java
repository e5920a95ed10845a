package org.specwright.ui.parts;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.memory.Heap;
import org.specwright.core.progress.TimeLeft;
import org.specwright.linalg.status.OpenBlas;
import org.specwright.ui.Dialogs;
import org.specwright.ui.RunningWork;

/** Work off the UI thread, as a job of the platform. A newer run cancels the older, and only the newest outcome is ever delivered. */
public final class Background {
    private static final int TICKS = 1000;

    private final Display display;
    private final Object oneAtATime = new Object();
    private RunningWork.Run latest = new RunningWork.Run();

    /** Work is cancelled when {@code owner} is disposed. */
    public Background(Widget owner) {
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /**
     * Starts {@code work}, and hands its outcome to one of the consumers on the UI thread. The status line shows what it reports.
     * A failure that is no fault of the input has been logged already.
     */
    public <T> void run(Function<Progress, T> work, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
        cancel();
        RunningWork.Run run = new RunningWork.Run();
        latest = run;
        run.begin();
        Job job = new Job("Specwright background work") {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                synchronized (oneAtATime) {
                    perform(run, work, onResult, onFailure);
                }
                return Status.OK_STATUS;
            }

            @Override
            protected void canceling() {
                run.cancel();
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == RunningWork.FAMILY;
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!event.getResult().isOK()) {
                run.end();
            }
        }));
        job.schedule();
    }

    public void cancel() {
        latest.cancel();
    }

    /** What happened and what to do about it, for the user. */
    public static String explain(Throwable failure) {
        return Dialogs.message(failure);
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
                RunningWork.Run run = new RunningWork.Run();
                run.begin();
                try {
                    result.set(Optional.ofNullable(work.apply(following(monitor))));
                } finally {
                    run.end();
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

    private <T> void perform(
            RunningWork.Run run,
            Function<Progress, T> work,
            Consumer<T> onResult,
            Consumer<RuntimeException> onFailure) {
        try {
            run.checkCancelled();
            T result = work.apply(run);
            deliver(run, () -> onResult.accept(result));
        } catch (CancellationException cancelled) {
            run.end();
        } catch (RuntimeException | Error thrown) {
            RuntimeException failure = unchecked(thrown);
            Dialogs.log(failure);
            deliver(run, () -> onFailure.accept(failure));
        }
    }

    private void deliver(RunningWork.Run run, Runnable outcome) {
        if (run.isCancelled() || display.isDisposed()) {
            run.end();
            return;
        }
        display.asyncExec(() -> {
            run.end();
            if (!run.isCancelled()) {
                outcome.run();
            }
            OpenBlas.warning().ifPresent(sentence -> Dialogs.inform("Slow Calculations", sentence));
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
}
