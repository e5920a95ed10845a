package org.specwright.instrument.spi;

import org.specwright.core.Progress;

/** An open connection. It is called by one thread at a time, never by the window's. */
public interface Device extends AutoCloseable {
    /** The same for as long as the connection lasts. */
    Capabilities capabilities();

    /**
     * Takes one spectrum, in bounded time. It is asked only for what {@link #capabilities} declares. A failure is an
     * {@code InputException} that says what to do. After a failure or a cancellation Specwright closes the device, and
     * opens it anew for the next scan.
     */
    Scan scan(Exposure exposure, Progress progress);

    /** Releases the port, also when the device is gone. */
    @Override
    void close();
}
