package org.specwright.core;

import java.util.concurrent.CancellationException;

/** Follows long work and can stop it. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /**
     * Says how far a task has come, from 0 to 1. The time left is estimated from that, so report 0 at the start, and let
     * the fraction follow the time. A fraction that falls begins a new estimate.
     */
    default void report(String task, double fraction) {}

    /** Reports the start of a task of so many equal steps. Run the result after each of them, on any thread. */
    default Runnable counting(String task, long steps) {
        report(task, 0);
        return new StepCounter(this, task, steps);
    }

    /**
     * Says how the work that follows could be made shorter. The user sees it only if that work turns out to be long, and
     * it lapses when a fraction of 1 is reported.
     *
     * @param advice {@link Note#settledBy settled by} the choice to change, for which the command line adds its option
     */
    default void adviseIfLong(Note advice) {}

    /** Ends the work with a {@link CancellationException} if it was cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
