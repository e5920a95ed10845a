package org.specwright.service.http.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** The body of a request, within the limits of size and time. It holds its share of memory until it is closed. */
final class Upload implements AutoCloseable {
    private static final int MOST_BYTES = 16 << 20;
    private static final Duration LONGEST = Duration.ofSeconds(60);

    private final Semaphore memory;
    private int held;

    /** @param memory the bytes that all uploads may have together */
    Upload(Semaphore memory) {
        this.memory = memory;
    }

    byte[] read(Request request) {
        requireSmall(request.getLength());
        long start = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 14];
        try (InputStream in = Request.asInputStream(request)) {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                requireSmall(held + count);
                if (System.nanoTime() - start > LONGEST.toNanos()) {
                    throw new Refusal(
                            HttpStatus.REQUEST_TIMEOUT_408,
                            "A request has to arrive within " + LONGEST.toSeconds() + " seconds.");
                }
                if (!memory.tryAcquire(count)) {
                    throw new Refusal(
                            HttpStatus.SERVICE_UNAVAILABLE_503,
                            "The service is busy with other large requests. Try again in a moment.");
                }
                held += count;
                body.write(chunk, 0, count);
            }
        } catch (IOException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST_400, "The request broke off before its end.");
        }
        return body.toByteArray();
    }

    @Override
    public void close() {
        memory.release(held);
    }

    private static void requireSmall(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "A request may have " + (MOST_BYTES >> 20) + " MiB. Send fewer spectra at a time.");
        }
    }
}
