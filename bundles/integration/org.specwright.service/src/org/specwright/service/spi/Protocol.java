package org.specwright.service.spi;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.spi.Contribution;
import org.specwright.service.Binding;
import org.specwright.service.Offer;

/** Offers models and live results to other programs, for the extension point {@code org.specwright.service.protocols}. */
public interface Protocol<S extends Record> extends Contribution<S> {
    /** A server that is listening. */
    interface Server {
        /** What a client is to connect to. */
        String address();

        /** Where a client finds each value as things stand now, a line each. */
        List<String> directory();

        void stop() throws Exception;
    }

    /** Settings that would be unsafe under the binding are refused with an {@code InputException}. */
    Server start(Offer offer, Binding binding, int port, S settings, Notes notes) throws Exception;
}
