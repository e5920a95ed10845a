package org.specwright.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.specwright.cli.syntax.OptionHints;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;

/** Results go to standard output. Warnings are held back until the end, so that a failure is the only message. */
final class Terminal implements Notes, Progress {
    private static final int MOST_NOTES = 200;
    private static final long QUIET_NANOS = 500_000_000;

    private final Writer out;
    private final PrintWriter err;
    private final boolean interactive;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean notesDropped;
    private long lastShown = System.nanoTime();
    private int progressWidth;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new BufferedWriter(out, 1 << 16);
        this.err = new PrintWriter(err);
        this.interactive = interactive;
    }

    Writer out() {
        clearProgress();
        return out;
    }

    void print(String text) {
        try {
            out().write(text + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void add(String sentence) {
        if (notes.size() < MOST_NOTES) {
            notes.add(sentence);
        } else {
            notesDropped |= !notes.contains(sentence);
        }
    }

    @Override
    public void add(Note note) {
        add(OptionHints.worded(note));
    }

    /** Notes that name a file first. */
    Notes about(Path file) {
        return about(file.toString());
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (interactive && System.nanoTime() - lastShown > QUIET_NANOS) {
            clearProgress();
            String text = task + ": " + Math.round(100 * fraction) + " %";
            err.print(text);
            err.flush();
            progressWidth = text.length();
            lastShown = System.nanoTime();
        }
    }

    /** Tells the user what to do, and waits for Enter. */
    void await(String instruction) {
        clearProgress();
        err.print(instruction + " Then press Enter.\n");
        err.flush();
        try {
            for (int typed = System.in.read(); typed != '\n'; typed = System.in.read()) {
                if (typed < 0) {
                    throw new InputException(
                            "This step needs somebody at the instrument, but standard input has ended. Run the command in a terminal.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() {
        try {
            out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        notes().forEach(note -> err.print("warning: " + note + "\n"));
        if (notesDropped) {
            err.print("warning: There were more warnings than these.\n");
        }
        err.flush();
    }

    /** A warning of work that goes on for too long to hold it back. */
    void warn(String sentence) {
        clearProgress();
        err.print("warning: " + sentence + "\n");
        err.flush();
    }

    void fail(String message) {
        clearProgress();
        err.print("specwright: " + message + "\n");
        err.flush();
    }

    private synchronized void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }
}
