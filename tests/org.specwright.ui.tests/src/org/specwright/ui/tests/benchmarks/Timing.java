package org.specwright.ui.tests.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;

/** Times actions in the window until they show. */
final class Timing {
    private Timing() {}

    /** Acts on the UI thread, and returns the seconds until the condition holds there and the screen has caught up. */
    static double seconds(Runnable action, BooleanSupplier done) {
        Display display = Display.getDefault();
        long start = System.nanoTime();
        display.syncExec(action);
        while (!display.syncCall(done::getAsBoolean)) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(5)) {
                throw new IllegalStateException("The window did not finish");
            }
            LockSupport.parkNanos(2_000_000);
        }
        // The answer comes only when the X server has drawn all that it was sent.
        display.syncExec(display::getCursorLocation);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The first half warms up. */
    static double medianOfSecondHalf(int rounds, IntToDoubleFunction round) {
        double[] all = IntStream.range(0, rounds).mapToDouble(round).toArray();
        return Arrays.stream(all, rounds / 2, rounds).sorted().toArray()[rounds / 4];
    }
}
