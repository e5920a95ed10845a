package org.specwright.tests.drivers;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** An STS, or a QE Pro with its buffer. */
final class OceanEmulator extends Emulator {
    volatile boolean knowsChecksums = true;
    volatile boolean defers;
    volatile int extraFlags;
    volatile float[] wavelengths = {635.5f, 0.5f, -1f / 65536};
    volatile float[] response = {1};
    volatile int microseconds;
    volatile int averaged;
    volatile int clockError;
    volatile boolean shutter;

    private final boolean qePro;
    private final Deque<Integer> buffered = new ArrayDeque<>(List.of(777));
    private boolean running = true;
    private int underWay = 777;
    private boolean pin;
    private boolean open;

    OceanEmulator(boolean qePro) {
        this.qePro = qePro;
    }

    @Override
    String driver() {
        return "ocean-obp(baud=460800,model=" + (qePro ? "qe-pro" : "sts") + ")";
    }

    @Override
    double[] expected() {
        return (qePro ? IntStream.range(4, 1040).map(pixel -> 100 * pixel) : IntStream.range(0, 1024))
                .mapToDouble(level -> 1500 + level + sample)
                .toArray();
    }

    @Override
    byte[] read(DataInputStream in) throws IOException {
        byte[] request = new byte[64];
        in.readFully(request);
        return request;
    }

    @Override
    boolean asksForSpectrum(byte[] request) {
        return view(request).getInt(8) == (qePro ? 0x00100928 : 0x00101000);
    }

    @Override
    byte[] refusal(byte[] request) {
        return frame(request, 0x09, 13, new byte[0]);
    }

    @Override
    byte[] noise() {
        return hex("FF 00 C5 C4 C3 C2 C1 C0 00 11 01 00×35 14 30 00 00 7E C1 C0 C1");
    }

    @Override
    byte[] answer(byte[] request) {
        if (request[22] != 0 && !knowsChecksums) {
            return frame(request, 0x09, 8, new byte[0]);
        }
        if (request[22] != 0 && !Arrays.equals(md5(request, 44), Arrays.copyOfRange(request, 44, 60))) {
            return frame(request, 0x09, 3, new byte[0]);
        }
        if (asksForSpectrum(request)) {
            if (qePro && !running && buffered.isEmpty()) {
                return frame(request, 0x09, 7, new byte[0]);
            }
            byte[] reply = frame(request, 0x01 | extraFlags, 0, qePro ? bufferedSpectrum() : spectrum());
            return defers ? join(frame(request, 0x01, 255, new byte[0]), reply) : reply;
        }
        int type = view(request).getInt(8);
        byte[] data = query(type, request[24]);
        if (data != null) {
            return frame(request, 0x01, 0, data);
        }
        if (!set(type, view(request).getInt(24))) {
            return frame(request, 0x09, 2, new byte[0]);
        }
        return (request[4] & 0x04) == 0 ? new byte[0] : frame(request, 0x03, 0, new byte[0]);
    }

    private byte[] query(int type, int index) {
        return switch (type) {
            case 0x00000100 -> ascii("S05123");
            case 0x00180100 -> new byte[] {(byte) wavelengths.length};
            case 0x00180101 -> buffer(4).putFloat(wavelengths[index]).array();
            case 0x00181100 -> new byte[] {(byte) response.length};
            case 0x00181101 -> buffer(4).putFloat(response[index]).array();
            case 0x00400001 ->
                buffer(4).putFloat(index == (qePro ? 2 : 0) ? 27.5f : 60).array();
            default -> null;
        };
    }

    private boolean set(int type, int value) {
        switch (type) {
            case 0x00110010 -> microseconds = value;
            case 0x00120010 -> averaged = value;
            case 0x00110410 -> pin = value == 1;
            case 0x00100000 -> running = false;
            case 0x00100830 -> buffered.clear();
            case 0x00100902 -> {
                underWay = running ? underWay : sample;
                running = true;
            }
            default -> {
                return type == 0x00110110 || !qePro && (type == 0x00110290 || type == 0x00121010);
            }
        }
        return true;
    }

    private byte[] spectrum() {
        ByteBuffer data = buffer(2048);
        for (int pixel = 0; pixel < 1024; pixel++) {
            data.putShort((short) (shutter && !open ? 1500 : 1500 + pixel + sample));
        }
        open = pin;
        return data.array();
    }

    private byte[] bufferedSpectrum() {
        int seen = buffered.isEmpty() ? underWay : buffered.remove();
        buffered.add(seen);
        ByteBuffer data =
                buffer(32 + 4 * 1044).putInt(12, microseconds + clockError).position(32);
        for (int pixel = 0; pixel < 1044; pixel++) {
            data.putInt(pixel < 4 ? 1490 : pixel >= 1040 ? 1510 : 1500 + 100 * pixel + seen);
        }
        return data.array();
    }

    private byte[] frame(byte[] request, int flags, int error, byte[] data) {
        int payload = data.length > 16 ? data.length : 0;
        ByteBuffer frame = buffer(64 + payload)
                .put(hex("C1 C0 00 11"))
                .putShort((short) flags)
                .putShort((short) error)
                .put(request, 8, 8);
        frame.put(23, (byte) (data.length - payload))
                .put(payload > 0 ? 44 : 24, data)
                .putInt(40, payload + 20);
        if (knowsChecksums && request[22] == 1) {
            frame.put(22, (byte) 1).put(44 + payload, md5(frame.array(), 44 + payload));
        }
        return frame.put(60 + payload, hex("C5 C4 C3 C2")).array();
    }

    private static byte[] md5(byte[] bytes, int length) {
        try {
            return MessageDigest.getInstance("MD5").digest(Arrays.copyOf(bytes, length));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
