package org.specwright.instrument;

import org.specwright.core.InputException;

/** The person at the instrument. */
@FunctionalInterface
public interface Operator {
    /** For work that nobody attends. It refuses whatever needs a hand. */
    Operator ABSENT = instruction -> {
        throw new InputException("Somebody must be at the instrument for this: " + instruction);
    };

    /** Returns when the instruction has been followed. To decline, throw a {@code CancellationException}. */
    void ask(String instruction);
}
