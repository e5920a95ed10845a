package org.specwright.core.progress;

import org.specwright.core.Note;
import org.specwright.core.Progress;

/** A part of a longer task, whose own fractions from 0 to 1 cover a stretch of the whole. */
public record ProgressPart(Progress whole, double from, double to) implements Progress {
    /** One of so many equal parts, counted from 0. */
    public static ProgressPart of(Progress whole, int index, int count) {
        return new ProgressPart(whole, (double) index / count, (index + 1.0) / count);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public void report(String task, double fraction) {
        whole.report(task, fraction >= 1 ? to : from + fraction * (to - from));
    }

    @Override
    public void adviseIfLong(Note advice) {
        whole.adviseIfLong(advice);
    }
}
