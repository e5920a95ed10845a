package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;
import org.specwright.ui.Dialogs;
import org.specwright.ui.parts.Background;
import org.specwright.ui.tests.harness.ErrorLog;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;

class BackgroundTest extends InWindow {
    private final List<String> delivered = new CopyOnWriteArrayList<>();

    @Test
    void aNewerRunCancelsTheOlderWhoseResultNeverArrives() {
        Semaphore started = new Semaphore(0);
        Semaphore replaced = new Semaphore(0);
        AtomicBoolean olderWasCancelled = new AtomicBoolean();
        Ui.act(() -> {
            Background background = new Background(page().getWorkbenchWindow().getShell());
            run(background, progress -> {
                started.release();
                replaced.acquireUninterruptibly();
                olderWasCancelled.set(progress.isCancelled());
                return "older";
            });
            started.acquireUninterruptibly();
            run(background, progress -> "newer");
            replaced.release();
        });
        assertTrue(olderWasCancelled.get());
        assertEquals(List.of("newer"), delivered);
    }

    @Test
    void nothingIsDeliveredToADisposedOwner() {
        Ui.act(() -> {
            Shell owner = new Shell();
            run(new Background(owner), progress -> "late");
            owner.dispose();
        });
        assertEquals(List.of(), delivered);
    }

    @Test
    void aFaultInTheInputIsDeliveredAsItStandsAndNotLogged() throws IOException {
        Background background =
                Ui.get(() -> new Background(page().getWorkbenchWindow().getShell()));
        Ui.act(() -> run(background, progress -> {
            throw new InputException("Too few rows.");
        }));
        assertEquals(List.of("Too few rows."), delivered);
        assertEquals("", ErrorLog.takeNew());
    }

    @Test
    void aJobBeyondTheMemoryEndsInAdviceAndIsNotLogged() throws IOException {
        Background background =
                Ui.get(() -> new Background(page().getWorkbenchWindow().getShell()));
        Ui.act(() -> run(background, progress -> {
            Memory.require("Modelling", 1_000_000, 1_000_000, 1e12);
            return "not refused";
        }));
        Ui.act(() -> run(
                background,
                progress -> Matrix.generate(100_000, 100_000, (i, j) -> 0).toString()));
        assertTrue(delivered.get(0).startsWith("Modelling 1000000 spectra of 1000000 points needs at least"));
        assertTrue(delivered.get(1).startsWith("The job needs more than"));
        assertTrue(delivered.stream().allMatch(message -> message.contains("JAVA_OPTS=-Xmx")));
        assertEquals("", ErrorLog.takeNew());
    }

    private void run(Background background, Function<Progress, String> work) {
        background.run(work, delivered::add, failure -> delivered.add(Dialogs.message(failure)));
    }
}
