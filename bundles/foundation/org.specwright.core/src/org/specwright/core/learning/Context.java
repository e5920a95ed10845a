package org.specwright.core.learning;

import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;

/** How a {@link Learner} talks back while it works. */
public final class Context {
    public static final Context NONE = new Context(Notes.NONE, Progress.NONE);

    private final Notes notes;
    private final Progress progress;

    public Context(Notes notes, Progress progress) {
        this.notes = notes;
        this.progress = progress;
    }

    public Notes notes() {
        return notes;
    }

    public Progress progress() {
        return progress;
    }

    /** For repeated work, such as that in a fold: it can be cancelled, but gives no notes and reports nothing. */
    public Context quiet() {
        return new Context(Notes.NONE, progress::isCancelled);
    }

    /** Does a part of the work, whose notes and refusals get its name in front. */
    public <T> T in(String part, Function<Context, T> work) {
        try {
            return work.apply(new Context(notes.about(part), progress));
        } catch (InputException e) {
            throw e.in(part);
        }
    }
}
