package org.specwright.io.bounds;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** Tells a watcher how many bytes have passed so far. The watcher stops the reading by throwing. */
public final class CountedStream extends InputStream {

    private final InputStream in;
    private final LongConsumer watcher;
    private long count;

    public CountedStream(InputStream in, LongConsumer watcher) {
        this.in = in;
        this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        passed(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte @Nullable [] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        passed(Math.max(read, 0));
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void passed(int bytes) {
        count += bytes;
        watcher.accept(count);
    }
}
