package org.specwright.core;

import java.util.function.Consumer;

/** Takes what the user should know about work that succeeded: what was assumed, capped or left out. */
@FunctionalInterface
public interface Notes {
    /** For repeats of work whose notes were already given. */
    Notes NONE = sentence -> {};

    void add(String sentence);

    /** A receiver that was written as a lambda gets the text alone. Use {@link #to} or {@link #about} to keep the rest. */
    default void add(Note note) {
        add(note.text());
    }

    /** Passes notes on whole, with a place such as the file or the step put in front. */
    default Notes about(String place) {
        return to(note -> add(note.in(place)));
    }

    /** Hands every note over as a value. */
    static Notes to(Consumer<Note> receiver) {
        return new Notes() {
            @Override
            public void add(String sentence) {
                receiver.accept(Note.of(sentence));
            }

            @Override
            public void add(Note note) {
                receiver.accept(note);
            }
        };
    }
}
