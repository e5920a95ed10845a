package org.specwright.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.specwright.ui.RunningWork;
import org.specwright.ui.charts.PlotView;

/** Reaches the UI thread from a test, which runs beside it so that it can answer modal dialogs. */
public final class Ui {
    /** Only a test that is going to fail waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(240);

    private static final int QUIET_ROUNDS = 3;
    private static final int PAUSE_MILLISECONDS = 10;

    /** Actions that have not returned. Each is still at work, or else is waiting in a dialog that it opened. */
    private static final AtomicInteger UNFINISHED = new AtomicInteger();

    private static final AtomicReference<Throwable> FAILURE = new AtomicReference<>();

    private Ui() {}

    /** Reads something on the UI thread. */
    public static <T> T get(Callable<T> reading) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            try {
                return reading.call();
            } catch (AssertionError failed) {
                // SWT hands only exceptions back to the calling thread.
                throw new IllegalStateException(failed.getMessage(), failed);
            } catch (Exception e) {
                throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        });
    }

    /** Does something on the UI thread, and returns when it is done or has opened a dialog, and the window is calm. */
    public static void act(Runnable action) {
        UNFINISHED.incrementAndGet();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                action.run();
            } catch (RuntimeException | Error failure) {
                FAILURE.set(failure);
            } finally {
                UNFINISHED.decrementAndGet();
            }
        });
        settle();
    }

    /** Waits for background work and for the plots to be drawn. It cannot see a timer: use {@link #waitUntil} then. */
    public static void settle() {
        AtomicInteger quiet = new AtomicInteger();
        waitUntil("the window is calm", () -> quiet.updateAndGet(rounds -> isCalm() ? rounds + 1 : 0) >= QUIET_ROUNDS);
        Throwable failure = FAILURE.getAndSet(null);
        if (failure != null) {
            fail(failure.getMessage(), failure);
        }
    }

    /** Tries a condition on the UI thread until it holds. */
    public static void waitUntil(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!get(condition::getAsBoolean)) {
            if (Instant.now().isAfter(deadline)) {
                fail("Waited in vain until " + what + ". See " + Screenshots.take("timeout"));
            }
            pause(PAUSE_MILLISECONDS);
        }
    }

    public static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** The open modal dialogs, the one in front last. */
    static List<Shell> dialogs() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell ->
                        shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
                .filter(shell -> !(shell.getData() instanceof ProgressMonitorDialog))
                .sorted(Comparator.comparingInt(Ui::depth))
                .toList();
    }

    private static int depth(Control shell) {
        return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
    }

    private static boolean isCalm() {
        return UNFINISHED.get() <= dialogs().size()
                && RunningWork.isIdle()
                && Widgets.shown(Widgets.front(), PlotView.class).stream().allMatch(PlotView::isUpToDate);
    }
}
