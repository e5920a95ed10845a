package org.specwright.core;

/** A fault in what the user gave. Its message names the place, the cause and the remedy, and is shown as it stands. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Note note;

    public InputException(String message) {
        this(Note.warning(message));
    }

    /** A fault that has a kind or a remedy. */
    public InputException(Note note) {
        super(note.text());
        this.note = note;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        note = Note.warning(message);
    }

    /** The message as a value. */
    public Note note() {
        return note;
    }

    /** The same fault with a wider place, such as the file or the step, put in front. */
    public InputException in(String place) {
        InputException wider = new InputException(note.in(place));
        wider.initCause(this);
        return wider;
    }
}
