package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Mishap;

/** Requests and their replies. */
final class Conversation {
    private static final int UNKNOWN_MESSAGE = 2;
    private static final int WRONG_CHECKSUM = 3;
    private static final int NOT_READY = 7;
    private static final int UNKNOWN_CHECKSUM = 8;
    private static final int NOT_STORED = 12;
    private static final List<String> ERRORS = List.of(
            "a hardware fault",
            "protocol not supported",
            "message unknown",
            "wrong checksum",
            "message too long",
            "wrong length of data",
            "invalid value",
            "not ready",
            "kind of checksum unknown",
            "unexpected reset",
            "commands on too many interfaces",
            "no memory",
            "not stored",
            "internal fault");

    private final Link link;
    private boolean asksForChecksums;
    private boolean getsChecksums;

    /** It starts anywhere, so that a reply which is left from an earlier connection fits no request of this one. */
    private int number = new SplittableRandom().nextInt();

    Conversation(Link link, boolean asksForChecksums) {
        this.link = link;
        this.asksForChecksums = asksForChecksums;
    }

    /** Whether the last reply had a checksum. */
    boolean getsChecksums() {
        return getsChecksums;
    }

    String text(Message message, Progress progress) {
        return Link.text(accepted(message, persistently(message, 0, new byte[0], progress)));
    }

    /** A reply of a known length, or none if the device does not have the item. */
    Optional<ByteBuffer> query(Message message, byte[] data, int length, Progress progress) {
        Frame reply = persistently(message, 0, data, progress);
        return isAbsent(reply) ? Optional.empty() : Optional.of(sized(message, reply, length));
    }

    /** Sends the lowest bytes of the value. */
    void set(Message message, long value, int bytes, Progress progress) {
        accepted(message, setting(message, value, bytes, progress));
    }

    /** Sets one byte to 0, unless the device does not know the setting. */
    void switchOff(Message message, Progress progress) {
        Frame reply = setting(message, 0, 1, progress);
        if (!isAbsent(reply)) {
            accepted(message, reply);
        }
    }

    /** One attempt: what has to be repeated after a {@link Mishap} depends on the model. */
    ByteBuffer spectrum(Message message, double seconds, int length, Progress progress) {
        return sized(
                message,
                exchange(message, 0, new byte[0], link.patience(seconds, 2 * Frame.SHORTEST + length), progress),
                length);
    }

    private Frame setting(Message message, long value, int bytes, Progress progress) {
        byte[] data = ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(value)
                .array();
        return persistently(message, Frame.ACK_WANTED, Arrays.copyOf(data, bytes), progress);
    }

    private Frame persistently(Message message, int flags, byte[] data, Progress progress) {
        return link.persistently(
                () -> exchange(message, flags, data, link.patience(0, 2 * Frame.SHORTEST), progress), progress);
    }

    private Frame exchange(Message message, int flags, byte[] data, double seconds, Progress progress) {
        int asked = ++number;
        link.send(Frame.request(message, flags, asked, asksForChecksums, data));
        Frame reply = link.await(unread -> Frame.find(unread, message, asked), seconds, progress)
                .orElseThrow(() -> link.silence(seconds, ""));
        getsChecksums = reply.checked();
        if (reply.error() == UNKNOWN_CHECKSUM) {
            asksForChecksums = false;
        }
        if (Set.of(WRONG_CHECKSUM, NOT_READY, UNKNOWN_CHECKSUM).contains(reply.error())) {
            throw new Mishap(refusal(message, reply));
        }
        return reply;
    }

    private ByteBuffer sized(Message message, Frame reply, int length) {
        ByteBuffer data = accepted(message, reply);
        if (data.limit() != length) {
            throw link.fault("answered " + message.title() + " with " + Words.count(data.limit(), "byte")
                    + " in place of " + length + ". Check that the right model is chosen.");
        }
        return data;
    }

    private ByteBuffer accepted(Message message, Frame reply) {
        if (reply.failed()) {
            throw link.fault(refusal(message, reply)
                    + ". Check that the right model is chosen, or switch the device off and on.");
        }
        return reply.data();
    }

    private static boolean isAbsent(Frame reply) {
        return reply.error() == UNKNOWN_MESSAGE || reply.error() == NOT_STORED;
    }

    private static String refusal(Message message, Frame reply) {
        String reason = reply.error() < ERRORS.size() ? ERRORS.get(reply.error()) : "number " + reply.error();
        return "answered " + message.title() + " with an error (" + reason + ")";
    }
}
