package org.specwright.tests.drivers;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.specwright.core.Progress;
import org.specwright.instrument.serial.Link;

/** A device on a cable. It shares no code with the drivers. Faults strike the replies that carry a spectrum. */
abstract class Emulator {
    enum Fault {
        SILENCE,
        /** The reply comes only when the next request has. */
        LATE,
        SLOW,
        PIECES,
        NOISE,
        CHANGED_BYTE,
        ERROR_REPLY,
        CUT_SHORT,
        UNPLUGGED
    }

    final List<byte[]> requests = new CopyOnWriteArrayList<>();
    final AtomicInteger struck = new AtomicInteger();

    /** What lies in the beam. It is added to every count, so a stale spectrum shows. */
    volatile int sample;

    volatile boolean dead;
    private final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    /** The driver and its settings, but for port and timeout. */
    abstract String driver();

    /** What the driver has to give for the present sample. */
    abstract double[] expected();

    abstract byte[] read(DataInputStream in) throws IOException;

    abstract byte[] answer(byte[] request);

    abstract boolean asksForSpectrum(byte[] request);

    abstract byte[] refusal(byte[] request);

    /** Rubbish that includes the start of a reply. */
    abstract byte[] noise();

    void strike(Fault fault, int times) {
        faults.addAll(Collections.nCopies(times, fault));
    }

    void mend() {
        faults.clear();
        dead = false;
    }

    void serve(InputStream input, OutputStream out) throws IOException {
        DataInputStream in = new DataInputStream(input);
        byte[] late = {};
        while (true) {
            byte[] request = read(in);
            requests.add(request);
            if (dead) {
                continue;
            }
            out.write(late);
            out.flush();
            late = new byte[0];
            Fault fault = asksForSpectrum(request) ? faults.poll() : null;
            byte[] reply = fault == Fault.ERROR_REPLY ? refusal(request) : answer(request);
            if (fault == null) {
                out.write(reply);
            } else {
                struck.incrementAndGet();
                late = fault == Fault.LATE ? reply : late;
                spoil(reply, fault, out);
            }
            out.flush();
        }
    }

    private void spoil(byte[] reply, Fault fault, OutputStream out) throws IOException {
        switch (fault) {
            case PIECES -> {
                for (int at = 0, size = 1; at < reply.length; at += size, size *= 2) {
                    out.write(reply, at, Math.min(size, reply.length - at));
                    out.flush();
                    Link.pause(0.005, Progress.NONE);
                }
            }
            case SLOW -> {
                Link.pause(0.25, Progress.NONE);
                out.write(reply);
            }
            case NOISE -> out.write(join(noise(), reply));
            case CHANGED_BYTE -> {
                reply[reply.length / 2] ^= 1;
                out.write(reply);
            }
            case ERROR_REPLY -> out.write(reply);
            case CUT_SHORT -> out.write(reply, 0, reply.length - 3);
            case UNPLUGGED -> {
                out.write(reply, 0, reply.length / 2);
                out.flush();
                throw new IOException("unplugged");
            }
            default -> out.flush();
        }
    }

    /** Bytes in hexadecimal, where 00×16 is sixteen zeros. */
    static byte[] hex(String text) {
        String plain = Pattern.compile("(\\w\\w)×(\\d+)")
                .matcher(text)
                .replaceAll(run -> run.group(1).repeat(Integer.parseInt(run.group(2))));
        return HexFormat.of().parseHex(plain.replace(" ", ""));
    }

    static byte[] join(byte[] first, byte[] second) {
        return buffer(first.length + second.length).put(first).put(second).array();
    }

    static ByteBuffer buffer(int size) {
        return view(new byte[size]);
    }

    static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
