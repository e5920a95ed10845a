package org.specwright.core;

/** Reports the steps of a task in their order, whichever thread ends them, and at most a thousand times. */
final class StepCounter implements Runnable {
    private static final int MOST_REPORTS = 1000;

    private final Progress progress;
    private final String task;
    private final long steps;
    private long done;

    StepCounter(Progress progress, String task, long steps) {
        this.progress = progress;
        this.task = task;
        this.steps = steps;
    }

    @Override
    public synchronized void run() {
        done++;
        if (done <= steps && done * MOST_REPORTS / steps > (done - 1) * MOST_REPORTS / steps) {
            progress.report(task, (double) done / steps);
        }
    }
}
