package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import org.specwright.instrument.serial.Mishap;

/**
 * A reply, and the layout of frames in both directions.
 *
 * @param checked whether it came with a checksum
 */
record Frame(int flags, int error, boolean checked, ByteBuffer data) {
    static final int SHORTEST = 64;
    static final int ACK_WANTED = 0x04;

    private static final int REPLY_OR_ACK = 0x03;
    private static final int NACK = 0x08;
    private static final int HARDWARE_EXCEPTION = 0x10;
    private static final int DEFERRED = 255;

    private static final short START = (short) 0xC0C1;
    private static final short VERSION = 0x1100;
    private static final int END = 0xC2C3C4C5;
    private static final int HEADER = 44;
    private static final int IMMEDIATE = 16;
    private static final int DIGEST = 16;
    private static final int TRAILER = DIGEST + 4;
    private static final int LONGEST_PAYLOAD = 16384;

    /** Up to 16 bytes of data, which is all that any request needs. */
    static byte[] request(Message message, int flags, int number, boolean checked, byte[] data) {
        ByteBuffer frame = ByteBuffer.allocate(SHORTEST).order(ByteOrder.LITTLE_ENDIAN);
        frame.putShort(START).putShort(VERSION).putShort((short) flags).putShort((short) 0);
        frame.putInt(message.type).putInt(number);
        frame.position(22).put((byte) (checked ? 1 : 0)).put((byte) data.length).put(data);
        frame.putInt(40, TRAILER).putInt(SHORTEST - 4, END);
        if (checked) {
            frame.put(HEADER, md5(frame.slice(0, HEADER)));
        }
        return frame.array();
    }

    /** The whole reply to one request. It is known by its type and number, so noise and late replies are passed over. */
    static Optional<Frame> find(ByteBuffer unread, Message message, int number) {
        for (int at = unread.position(); at + HEADER <= unread.limit(); at++) {
            if (unread.getShort(at) != START
                    || unread.getInt(at + 8) != message.type
                    || unread.getInt(at + 12) != number) {
                continue;
            }
            int toCome = unread.getInt(at + 40);
            if (toCome < TRAILER || toCome > TRAILER + LONGEST_PAYLOAD) {
                throw new Mishap("sent a reply of an impossible length");
            }
            if (at + HEADER + toCome <= unread.limit()) {
                Frame frame = read(unread.slice(at, HEADER + toCome).order(ByteOrder.LITTLE_ENDIAN));
                // Without any of these flags it is the request itself, echoed by the line.
                if (frame.error != DEFERRED && (frame.flags & (REPLY_OR_ACK | NACK | HARDWARE_EXCEPTION)) != 0) {
                    return Optional.of(frame);
                }
            }
        }
        return Optional.empty();
    }

    boolean failed() {
        return error != 0 || (flags & (NACK | HARDWARE_EXCEPTION)) != 0;
    }

    private static Frame read(ByteBuffer frame) {
        int payloadEnd = frame.limit() - TRAILER;
        int checksumType = frame.get(22);
        int immediate = Byte.toUnsignedInt(frame.get(23));
        if (frame.getInt(frame.limit() - 4) != END || immediate > IMMEDIATE) {
            throw new Mishap("sent a damaged reply");
        }
        boolean checked = checksumType != 0;
        if (checked && !frame.slice(payloadEnd, DIGEST).equals(ByteBuffer.wrap(md5(frame.slice(0, payloadEnd))))) {
            throw Mishap.badChecksum();
        }
        ByteBuffer data = payloadEnd > HEADER ? frame.slice(HEADER, payloadEnd - HEADER) : frame.slice(24, immediate);
        return new Frame(
                frame.getShort(4),
                Short.toUnsignedInt(frame.getShort(6)),
                checked,
                data.order(ByteOrder.LITTLE_ENDIAN));
    }

    private static byte[] md5(ByteBuffer bytes) {
        try {
            MessageDigest digest = MessageDigest.getInstance("MD5");
            digest.update(bytes);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
