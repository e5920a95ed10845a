package org.specwright.tests.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds a binary file field by field, at the offsets that its format's description gives. */
final class Layout {
    private final ByteBuffer buffer;

    Layout(int size) {
        this(size, ByteOrder.LITTLE_ENDIAN);
    }

    Layout(int size, ByteOrder order) {
        buffer = ByteBuffer.allocate(size).order(order);
    }

    /** Starts from a copy of a file. */
    Layout(byte[] file) {
        buffer = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
    }

    Layout bytes(int at, byte[] bytes) {
        buffer.put(at, bytes);
        return this;
    }

    Layout text(int at, String text) {
        return bytes(at, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    Layout u8(int at, int... values) {
        buffer.position(at);
        Arrays.stream(values).forEach(value -> buffer.put((byte) value));
        return this;
    }

    Layout u16(int at, int... values) {
        buffer.position(at);
        Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
        return this;
    }

    Layout i32(int at, int... values) {
        buffer.position(at);
        Arrays.stream(values).forEach(buffer::putInt);
        return this;
    }

    Layout f32(int at, double... values) {
        buffer.position(at);
        Arrays.stream(values).forEach(value -> buffer.putFloat((float) value));
        return this;
    }

    Layout f64(int at, double... values) {
        buffer.position(at);
        Arrays.stream(values).forEach(buffer::putDouble);
        return this;
    }

    byte[] done() {
        return buffer.array();
    }

    static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
