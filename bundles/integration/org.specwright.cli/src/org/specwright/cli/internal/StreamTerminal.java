package org.specwright.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.specwright.cli.syntax.OptionHints;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.terminal.spi.Terminal;

/** The terminal of a run, on its two streams. */
final class StreamTerminal implements Terminal {
    private static final int MOST_NOTES = 200;

    private final Writer out;
    private final PrintWriter err;
    private final ProgressLines progress;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean notesDropped;

    StreamTerminal(Writer out, Writer err, boolean interactive, LongSupplier clock) {
        this.out = new BufferedWriter(out, 1 << 16);
        this.err = new PrintWriter(err);
        progress = new ProgressLines(this.err, interactive, clock);
    }

    @Override
    public Writer out() {
        progress.clear();
        return out;
    }

    @Override
    public void print(String text) {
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

    @Override
    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void report(String task, double fraction) {
        progress.report(task, fraction);
    }

    @Override
    public void adviseIfLong(Note advice) {
        progress.advise(advice);
    }

    @Override
    public void await(String instruction) {
        progress.clear();
        progress.restart();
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

    @Override
    public void tell(String sentence) {
        progress.clear();
        err.print(sentence + "\n");
        err.flush();
    }

    void fail(String message) {
        progress.clear();
        err.print("specwright: " + message + "\n");
        err.flush();
    }
}
