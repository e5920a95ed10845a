package org.specwright.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.specwright.cli.syntax.OptionHints;
import org.specwright.core.Note;
import org.specwright.core.progress.Outlook;
import org.specwright.core.progress.TimeLeft;

/**
 * Shows progress and the time left on standard error. A terminal has one line that is written over. A file or a pipe gets
 * whole lines, ever more rarely, and none from a short job.
 */
final class ProgressLines {
    private static final Duration REFRESH = Duration.ofMillis(500);
    private static final Duration FIRST_LINE = Duration.ofSeconds(5);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    private final PrintWriter err;
    private final boolean interactive;
    private final TimeLeft timeLeft;
    private final Set<Note> advised = new HashSet<>();
    private Duration due;
    private int width;

    ProgressLines(PrintWriter err, boolean interactive, LongSupplier clock) {
        this.err = err;
        this.interactive = interactive;
        timeLeft = new TimeLeft(clock);
        due = interactive ? REFRESH : FIRST_LINE;
    }

    synchronized void report(String task, double fraction) {
        timeLeft.report(task, fraction);
        Duration elapsed = timeLeft.elapsed();
        if (fraction >= 1) {
            clear();
        } else if (elapsed.compareTo(due) >= 0) {
            show(timeLeft.outlook(), elapsed);
        }
    }

    void advise(Note advice) {
        timeLeft.advise(advice);
    }

    void restart() {
        timeLeft.restart();
    }

    synchronized void clear() {
        if (width > 0) {
            print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }

    private void show(Outlook outlook, Duration elapsed) {
        String line = outlook.task() + ": " + outlook.figures();
        if (interactive) {
            clear();
            adviseOnce(outlook);
            print(line);
            width = line.length();
            due = elapsed.plus(REFRESH);
        } else if (outlook.left()
                .filter(left -> elapsed.plus(left).compareTo(TimeLeft.LONG) >= 0)
                .isPresent()) {
            print(line + "\n");
            adviseOnce(outlook);
            Duration pause = Collections.max(List.of(TimeLeft.LONG, elapsed.dividedBy(2)));
            due = elapsed.plus(Collections.min(List.of(pause, LONGEST_SILENCE)));
        }
    }

    private void adviseOnce(Outlook outlook) {
        outlook.advice().filter(advised::add).ifPresent(advice -> print("hint: " + OptionHints.worded(advice) + "\n"));
    }

    private void print(String text) {
        err.print(text);
        err.flush();
    }
}
