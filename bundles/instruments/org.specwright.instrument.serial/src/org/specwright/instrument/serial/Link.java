package org.specwright.instrument.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.spi.Device;

/** An open serial port. Every wait on it has a deadline and can be cancelled. */
public final class Link {
    private static final int ATTEMPTS = 3;
    private static final int BITS_PER_BYTE = 10;
    private static final double POLL_SECONDS = 0.002;
    private static final double SECONDS_TO_WRITE = 5;
    private static final double SECONDS_BEFORE_REPEAT = 0.1;

    /** Far more than any reply, so that a device which babbles cannot fill the memory. */
    private static final int MOST_BYTES = 1 << 20;

    private final String name;
    private final int baud;
    private final double timeout;
    private final SerialPort port;
    /** The library's write has no deadline of its own, and ends only when the port is closed. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Serial writer");
        thread.setDaemon(true);
        return thread;
    });

    private ByteBuffer unread = ByteBuffer.allocate(0);
    private long bytesSinceRequest;
    private boolean closed;

    private Link(String name, int baud, double timeout) {
        this.name = name;
        this.baud = baud;
        this.timeout = timeout;
        port = Ports.open(name, baud);
    }

    /**
     * Opens a port for a device, and closes it again if the greeting fails.
     *
     * @param timeout the seconds that a reply may take beyond its measurement and its transfer
     */
    public static Device connect(String port, int baud, double timeout, Function<Link, Device> greeting) {
        Link link = new Link(port.strip(), baud, timeout);
        boolean greeted = false;
        try {
            Device device = greeting.apply(link);
            greeted = true;
            return device;
        } finally {
            if (!greeted) {
                link.close();
            }
        }
    }

    public String name() {
        return name;
    }

    /** Drops what has come so far, and writes the request in one piece. If the device does not take it, the link is closed. */
    public void send(byte[] request) {
        discard();
        bytesSinceRequest = 0;
        double seconds = SECONDS_TO_WRITE + (double) request.length * BITS_PER_BYTE / baud;
        try {
            if (writer.submit(() -> port.writeBytes(request, request.length))
                            .get(Math.round(seconds * 1000), TimeUnit.MILLISECONDS)
                    != request.length) {
                throw lost();
            }
        } catch (TimeoutException stalled) {
            abandon();
            throw fault("has stopped taking bytes: a request could not be sent within " + Numbers.rounded(seconds, 2)
                    + " s. Switch it off and on, or plug its cable in again.");
        } catch (InterruptedException e) {
            abandon();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Writing to " + name + " failed", e);
        }
    }

    /** Drops what has come so far, and says whether there was anything. */
    public boolean discard() {
        fetch();
        boolean any = unread.hasRemaining();
        unread = ByteBuffer.allocate(0);
        return any;
    }

    /** How long to wait for a reply of so many bytes, which the device needs so long to measure. In seconds. */
    public double patience(double measuringSeconds, int bytes) {
        return measuringSeconds + (double) bytes * BITS_PER_BYTE / baud + timeout;
    }

    /**
     * Shows the unread bytes, little-endian, to the reader whenever there are more, until it finds a reply or the time
     * is up. The reader moves the position past what it has finished with.
     */
    public <T> Optional<T> await(Function<ByteBuffer, Optional<T>> reader, double seconds, Progress progress) {
        long start = System.nanoTime();
        boolean news = true;
        while (true) {
            progress.checkCancelled();
            // The clock is read first: a reply that came while this computer was stalled still counts.
            boolean late = secondsSince(start) > seconds;
            if (fetch() || news) {
                Optional<T> reply = reader.apply(unread.order(ByteOrder.LITTLE_ENDIAN));
                if (reply.isPresent()) {
                    return reply;
                }
            }
            if (late) {
                return Optional.empty();
            }
            news = false;
            pause(POLL_SECONDS, progress);
        }
    }

    /** Repeats an exchange that ends in a {@link Mishap}, a few times. */
    public <T> T persistently(Supplier<T> exchange, Progress progress) {
        for (int attempt = 1; ; attempt++) {
            try {
                return exchange.get();
            } catch (Mishap mishap) {
                if (attempt == ATTEMPTS) {
                    throw fault(mishap.getMessage() + ", in the last of " + ATTEMPTS
                            + " failed attempts. Check the cable and the settings, or switch the device off and on.");
                }
                pause(SECONDS_BEFORE_REPEAT, progress);
            }
        }
    }

    /** The error for a wait that ended with no reply. */
    public InputException silence(double seconds, String remark) {
        String heard = bytesSinceRequest == 0
                ? ""
                : " It sent " + Words.count(bytesSinceRequest, "byte") + ", but no whole reply.";
        return fault("did not answer within " + Numbers.rounded(seconds, 2) + " s." + heard + remark
                + " Check its power, the cable and the baud rate (" + baud + "), or raise \"timeout\".");
    }

    /** An error whose text completes "The device on COM3 ...". */
    public InputException fault(String text) {
        return new InputException("The device on " + name + " " + text);
    }

    public void close() {
        if (!closed) {
            closed = true;
            writer.shutdown();
            Ports.close(port);
        }
    }

    public static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    public static void pause(double seconds, Progress progress) {
        long start = System.nanoTime();
        try {
            while (secondsSince(start) < seconds) {
                progress.checkCancelled();
                Thread.sleep(Math.round(POLL_SECONDS * 1000));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** A text field of a reply: up to its first NUL, and printable. */
    public static String text(ByteBuffer field) {
        String all = StandardCharsets.ISO_8859_1.decode(field).toString();
        return all.split("\0", -1)[0].replaceAll("[^ -~]", "").strip();
    }

    /** Closing would wait for what is still to be sent. */
    private void abandon() {
        port.flushIOBuffers();
        close();
    }

    private boolean fetch() {
        int waiting = closed ? -1 : port.bytesAvailable();
        if (waiting == 0) {
            return false;
        }
        byte[] arrived = new byte[Math.max(waiting, 0)];
        int count = waiting < 0 ? -1 : port.readBytes(arrived, waiting);
        if (count < 0) {
            throw lost();
        }
        if (unread.remaining() + count > MOST_BYTES) {
            throw fault("sends without end. Check the port, the driver and the baud rate.");
        }
        bytesSinceRequest += count;
        unread = ByteBuffer.allocate(unread.remaining() + count)
                .put(unread)
                .put(arrived, 0, count)
                .flip();
        return true;
    }

    private InputException lost() {
        return new InputException("The connection to " + name + " was lost. Plug the cable in, and try again.");
    }
}
