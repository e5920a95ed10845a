package org.specwright.routine.spi;

import java.io.IOException;
import java.util.Set;
import org.specwright.core.spi.Contribution;

/**
 * A place to which routine results are sent, for the extension point {@code org.specwright.routine.destinations}.
 *
 * <p>Specwright sends each measurement after it is in the journal, on a thread of its own, one at a time and in order.
 * Throw an {@link IOException} while the place is away: the same measurement then comes again later, and those after it
 * wait. The steps are {@link #prepare}, a note in the journal, {@link #deliver}, and a second note.
 */
public interface Destination<S extends Record> extends Contribution<S> {
    /**
     * Refuses, with an {@code InputException}, settings that cannot work. It is asked when a user sets it up.
     *
     * @param columns the headings that deliveries can have, with the models that are published now
     */
    default void check(Set<String> columns, S settings) {}

    /** Does all that the receiver cannot see yet. It may be repeated. */
    default void prepare(Delivery delivery, S settings) throws IOException {}

    /** Hands the result over. Return only when it has arrived. */
    void deliver(Delivery delivery, S settings) throws IOException;

    /**
     * Is asked only if the program was stopped between the two notes. If you cannot tell, the result is sent again, and
     * the receiver may know it by its {@link Delivery#id}.
     */
    default boolean hasArrived(Delivery delivery, S settings) throws IOException {
        return false;
    }
}
