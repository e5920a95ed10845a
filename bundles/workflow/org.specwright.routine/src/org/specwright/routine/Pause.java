package org.specwright.routine;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.specwright.core.InputException;
import org.specwright.core.Progress;

/** Waiting that can be cancelled. */
public final class Pause {
    private static final long SLICE_NANOS = 50_000_000;
    private static final double LONGEST_SECONDS = 7 * 24 * 3600;

    private Pause() {}

    public static Duration ofSeconds(double seconds) {
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw new InputException("Give a time in seconds, from 0 up to a week.");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    /** @param due by {@link System#nanoTime}, which setting the clock does not move */
    static void until(long due, Progress progress) {
        progress.checkCancelled();
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            LockSupport.parkNanos(Math.min(left, SLICE_NANOS));
            progress.checkCancelled();
        }
    }
}
