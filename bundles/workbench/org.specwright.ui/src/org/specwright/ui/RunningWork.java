package org.specwright.ui;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.jobs.Job;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.progress.TimeLeft;

/** All work that is under way off the UI thread. Any thread may ask. */
public final class RunningWork {
    /** The family of its jobs. */
    public static final Object FAMILY = RunningWork.class;

    private static final Set<RunningWork.Run> RUNS = ConcurrentHashMap.newKeySet();
    private static final int PATIENCE_MILLISECONDS = 3000;

    /** One piece of work, from its start until its outcome has been delivered or dropped. */
    public static final class Run implements Progress {
        private final TimeLeft timeLeft = new TimeLeft(System::nanoTime);
        private volatile boolean cancelled;

        public void begin() {
            RUNS.add(this);
        }

        public void end() {
            RUNS.remove(this);
        }

        public void cancel() {
            cancelled = true;
        }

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

    private RunningWork() {}

    public static boolean isIdle() {
        return RUNS.isEmpty();
    }

    /** What is being computed, for the status line; empty if nothing is. */
    public static String activity() {
        return RUNS.stream()
                .map(run -> run.timeLeft.outlook().text())
                .findFirst()
                .orElse("");
    }

    /** The platform logs a job that outlives it. */
    public static void endAll() {
        Job.getJobManager().cancel(FAMILY);
        long deadline = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
        while (Job.getJobManager().find(FAMILY).length > 0 && System.currentTimeMillis() < deadline) {
            LockSupport.parkNanos(10_000_000);
        }
    }
}
