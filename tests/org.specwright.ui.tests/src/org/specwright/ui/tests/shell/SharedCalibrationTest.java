package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.example.Example;
import org.specwright.ui.OpenProject;
import org.specwright.ui.tests.harness.InWindow;

class SharedCalibrationTest extends InWindow {
    private final CompletableFuture<Void> firstAtWork = new CompletableFuture<>();
    private final CompletableFuture<Void> secondAtWork = new CompletableFuture<>();

    @Test
    void anEditorWaitsForTheCalibrationThatAnotherHasBegun() throws Exception {
        useExample();
        Future<Calibration> first = begin(false);

        Calibration second = calibrate(secondProgress());

        assertSame(first.get(), second);
    }

    @Test
    void itGoesOnByItselfIfTheOtherIsCancelled() {
        useExample();
        Future<Calibration> first = begin(true);

        Calibration second = calibrate(secondProgress());

        assertThrows(ExecutionException.class, first::get);
        assertEquals(90, second.model().figures().fit().count());
    }

    /** Starts a calibration that halts as soon as it is at work, until the second is too. */
    private Future<Calibration> begin(boolean thenCancelled) {
        FutureTask<Calibration> first = new FutureTask<>(() -> calibrate(new Progress() {
            @Override
            public boolean isCancelled() {
                firstAtWork.complete(null);
                secondAtWork.orTimeout(1, TimeUnit.MINUTES).join();
                return thenCancelled;
            }

            @Override
            public void report(String task, double fraction) {}
        }));
        new Thread(first).start();
        firstAtWork.orTimeout(1, TimeUnit.MINUTES).join();
        return first;
    }

    private Progress secondProgress() {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                secondAtWork.complete(null);
                return false;
            }

            @Override
            public void report(String task, double fraction) {}
        };
    }

    private static Calibration calibrate(Progress progress) {
        return OpenProject.get()
                .calibrations()
                .calibrate(item(Example.MODEL_NAME), Example.dataSet(), Example.plan(), progress);
    }
}
