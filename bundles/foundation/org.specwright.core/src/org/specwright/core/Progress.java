package org.specwright.core;

import java.util.concurrent.CancellationException;

/** Follows long work and can stop it. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Says how far a task has come, from 0 to 1. */
    default void report(String task, double fraction) {}

    /** Ends the work with a {@link CancellationException} if it was cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
