package org.specwright.core.progress;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.specwright.core.Note;
import org.specwright.core.Progress;

/**
 * Estimates the time left from the pace at which the reported fraction has risen. Tasks that carry on one rising fraction
 * share an estimate. Any thread may call it.
 */
public final class TimeLeft {
    /** Work is long if it takes this much from its start to its expected end. */
    public static final Duration LONG = Duration.ofSeconds(10);

    private static final String BETWEEN_TASKS = "Calculating";
    private static final long LEAST_WATCHED_NANOS = 1_000_000_000;

    private record Mark(long nanos, double fraction) {}

    private final LongSupplier clock;
    private final long started;
    private String task = BETWEEN_TASKS;
    private Mark first;
    private Mark latest;
    private boolean underWay;
    private Optional<Note> advice = Optional.empty();

    /** @param clock gives nanoseconds, as {@link System#nanoTime} does */
    public TimeLeft(LongSupplier clock) {
        this.clock = clock;
        started = clock.getAsLong();
        first = new Mark(started, 0);
        latest = first;
    }

    /** As {@link Progress#report}. */
    public synchronized void report(String reported, double fraction) {
        Mark mark = new Mark(clock.getAsLong(), fraction > 0 && fraction < 1 ? fraction : 0);
        if (!underWay || mark.fraction() < latest.fraction() || mark.fraction() == 0 && !reported.equals(task)) {
            first = mark;
            latest = mark;
        } else if (mark.fraction() > latest.fraction()) {
            latest = mark;
        }
        underWay = fraction < 1;
        task = underWay ? reported : BETWEEN_TASKS;
        advice = underWay ? advice : Optional.empty();
    }

    /** As {@link Progress#adviseIfLong}. */
    public synchronized void advise(Note shorter) {
        advice = Optional.of(shorter);
    }

    /** Forgets the pace so far, after a wait that says nothing of the work. */
    public synchronized void restart() {
        underWay = false;
    }

    public Duration elapsed() {
        return Duration.ofNanos(clock.getAsLong() - started);
    }

    public synchronized Outlook outlook() {
        long watched = latest.nanos() - first.nanos();
        if (!underWay || watched < LEAST_WATCHED_NANOS) {
            return new Outlook(task, latest.fraction(), Optional.empty(), Optional.empty());
        }
        double rest = watched * (1 - latest.fraction()) / (latest.fraction() - first.fraction());
        double left = rest - (clock.getAsLong() - latest.nanos());
        return new Outlook(
                task,
                latest.fraction(),
                left > 0 ? Optional.of(Duration.ofNanos((long) left)) : Optional.empty(),
                watched + rest >= LONG.toNanos() ? advice : Optional.empty());
    }
}
