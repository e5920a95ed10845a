package org.specwright.instrument.nirscan.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.instrument.serial.Mishap;

/** The layout of frames in both directions. */
final class Frames {
    /** With its request. */
    static final int LONGEST_EXCHANGE = 550;

    private static final int START = 0x44434241;
    private static final int END = 0x41424344;
    private static final int SUMMED_FROM = 8;
    private static final int HEADER = 12;
    private static final int CODE = 2;
    private static final int LONGEST_BODY = 512;
    private static final int READ = 0x80;
    private static final int REPLY_WANTED = 0x40;
    private static final int ERROR = 0x10;
    private static final int BUSY = 0x20;

    /** What the device sends, with no sequence number, when a request reached it with a gap. */
    private static final ByteBuffer INCOMPLETE =
            ByteBuffer.wrap(HexFormat.of().parseHex("41424344100000001000000044434241"));

    private Frames() {}

    /** The data is the lowest bytes of the value. */
    static byte[] request(Request request, byte sequence, int value) {
        int end = HEADER + CODE + request.dataBytes;
        ByteBuffer frame = ByteBuffer.allocate(end + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        frame.putInt(START)
                .putInt(0)
                .put((byte) (REPLY_WANTED | (request.reads ? READ : 0)))
                .put(sequence);
        frame.putShort((short) (CODE + request.dataBytes))
                .putShort(request.code)
                .putInt(value);
        return frame.putInt(end, END).putInt(4, sum(frame, SUMMED_FROM, end)).array();
    }

    /** The data of the whole reply to one request. Noise and late replies lack its code or sequence number. */
    static Optional<ByteBuffer> find(ByteBuffer unread, Request request, byte sequence) {
        for (int at = unread.position(); at + INCOMPLETE.limit() <= unread.limit(); at++) {
            if (unread.getInt(at) != START) {
                continue;
            }
            if (unread.slice(at, INCOMPLETE.limit()).equals(INCOMPLETE)) {
                throw new Mishap("received only a part of " + request.title());
            }
            if (unread.get(at + 9) == sequence && unread.getShort(at + HEADER) == request.code) {
                int length = unread.getShort(at + 10);
                if (length < CODE || length > LONGEST_BODY) {
                    throw new Mishap("sent a reply of an impossible length");
                }
                int size = HEADER + length + Integer.BYTES;
                if (at + size <= unread.limit()) {
                    return Optional.of(data(unread.slice(at, size).order(ByteOrder.LITTLE_ENDIAN), request));
                }
            }
        }
        return Optional.empty();
    }

    private static ByteBuffer data(ByteBuffer frame, Request request) {
        int end = frame.limit() - Integer.BYTES;
        if (frame.getInt(end) != END) {
            throw new Mishap("sent a damaged reply");
        }
        if (frame.getInt(4) != sum(frame, SUMMED_FROM, end)) {
            throw Mishap.badChecksum();
        }
        // A request that was damaged on its way gets the same error as one that failed, so both are repeated.
        if ((frame.get(8) & (ERROR | BUSY)) != 0) {
            throw new Mishap("answered " + request.title()
                    + ((frame.get(8) & ERROR) != 0 ? " with an error" : " with \"busy\""));
        }
        return frame.slice(HEADER + CODE, end - HEADER - CODE).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int sum(ByteBuffer frame, int from, int end) {
        return IntStream.range(from, end)
                .map(i -> Byte.toUnsignedInt(frame.get(i)))
                .sum();
    }
}
