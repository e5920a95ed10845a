package org.specwright.core;

/** A fault in what the user gave. Its message names the place, the cause and the remedy, and is shown as it stands. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault with a wider place, such as the file or the step, put in front. */
    public InputException in(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
