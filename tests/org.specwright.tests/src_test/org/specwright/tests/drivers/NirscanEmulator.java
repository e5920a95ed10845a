package org.specwright.tests.drivers;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A NIRscan Nano. For sample 0 at gain 1, its scan is the one whose spectrum is known from TI's library. */
final class NirscanEmulator extends Emulator {
    volatile int sections;
    volatile int errorBits;
    volatile int automaticGain = 1;
    volatile int active = 1;
    volatile int expectedMilliseconds = 2800;
    volatile int pollsPerScan = 1;
    volatile boolean keepsOldFile;
    volatile int gapsInRequests;

    private int gain = 1;
    private int errors;
    private int pollsLeft;
    private int index;
    private byte[] coming;
    private byte[] file = new byte[3822];
    private int offset;

    @Override
    String driver() {
        return "nirscan";
    }

    @Override
    double[] expected() {
        return IntStream.range(0, 237)
                .filter(i -> i % 25 != 24)
                .mapToDouble(i -> 100_000 + 10 * i + sample - 1124)
                .toArray();
    }

    @Override
    byte[] read(DataInputStream in) throws IOException {
        byte[] header = new byte[12];
        in.readFully(header);
        return join(header, in.readNBytes(view(header).getShort(10) + 4));
    }

    /** The second part of the file, so that a repeat has to start over. */
    @Override
    boolean asksForSpectrum(byte[] request) {
        return view(request).getShort(12) == 0x002E && offset == 510;
    }

    @Override
    byte[] refusal(byte[] request) {
        return frame(request, 0x10, new byte[0]);
    }

    @Override
    byte[] noise() {
        return hex("00 FF 44 43 42 41 41 42 43 44 00 00 00 00 C0 00 F0 01 7F 7F 41 42 43 41");
    }

    @Override
    byte[] answer(byte[] request) {
        if (gapsInRequests > 0) {
            gapsInRequests--;
            return hex("41 42 43 44 10 00 00 00 10 00 00 00 44 43 42 41");
        }
        ByteBuffer fields = view(request);
        byte[] data = Arrays.copyOfRange(request, 14, request.length - 4);
        String command = "%s %04X %d".formatted(request[8] == 0x40 ? "W" : "R", fields.getShort(12), data.length);
        byte[] reply = fields.getInt(4) == sum(request) ? carryOut(command, data) : null;
        return reply == null ? refusal(request) : frame(request, 0, reply);
    }

    static int sum(byte[] frame) {
        return IntStream.range(8, frame.length - 4).map(i -> frame[i] & 0xFF).sum();
    }

    static byte[] frame(byte[] request, int result, byte[] data) {
        ByteBuffer frame = buffer(18 + data.length)
                .put(ascii("ABCD"))
                .putInt(0)
                .put((byte) (request[8] | result))
                .put(request[9]);
        frame.putShort((short) (2 + data.length)).put(request, 12, 2).put(data).put(ascii("DCBA"));
        return frame.putInt(4, sum(frame.array())).array();
    }

    private byte[] carryOut(String command, byte[] data) {
        byte[] nothing = {};
        return switch (command) {
            case "R 0233 0" -> ascii("6460059\0");
            case "R 0222 0" -> new byte[] {2};
            case "R 0223 0" -> new byte[] {(byte) active};
            case "W 0224 1" -> {
                active = data[0];
                yield number(228);
            }
            case "W 022E 2", "W 0225 1", "W 030E 1" -> nothing;
            case "W 040C 2" -> {
                gain = data[0] == 1 ? data[1] : automaticGain;
                yield nothing;
            }
            case "W 0405 0" -> {
                errors = 0;
                yield nothing;
            }
            case "R 0237 0" -> number(expectedMilliseconds);
            case "W 0218 1" -> start() ? nothing : null;
            case "R 0219 0" -> new byte[] {(byte) (isScanning() ? 0 : 1)};
            case "R 0403 0" -> number(isScanning() ? 3 : 1);
            case "R 0404 0" -> join(number(errors), new byte[20]);
            case "R 002D 1" -> {
                offset = 0;
                yield number(file.length);
            }
            case "R 002E 0" -> {
                int from = offset;
                offset = Math.min(offset + 510, file.length);
                yield Arrays.copyOfRange(file, from, offset);
            }
            default -> null;
        };
    }

    private boolean start() {
        if (coming != null) {
            return false;
        }
        errors = errorBits;
        pollsLeft = pollsPerScan;
        coming = keepsOldFile ? file : scan();
        return true;
    }

    private boolean isScanning() {
        if (coming != null && pollsLeft-- == 0) {
            file = coming;
            coming = null;
        }
        return coming != null;
    }

    private byte[] scan() {
        int shift = sections > 0 ? -25 : 0;
        ByteBuffer scan = buffer(3822)
                .put(ascii("tpl\0"))
                .putInt(sections > 0 ? 160 : 3701)
                .putInt(81 + shift, 1);
        scan.position(112 + shift).putShort((short) 2512).putShort((short) 2750).putShort((short) 4150);
        scan.putInt(120 + shift, ++index)
                .position(148 + shift)
                .putDouble(1780)
                .putDouble(-0.92)
                .putDouble(-0.0002);
        scan.position(180 + shift)
                .putShort((short) 237)
                .put((byte) 24)
                .put((byte) 25)
                .put((byte) gain);
        if (sections > 0) {
            scan.put(188, (byte) 2)
                    .put(241, (byte) sections)
                    .position(265)
                    .put((byte) active)
                    .put((byte) 6);
            scan.putShort((short) 900)
                    .putShort((short) 1700)
                    .putShort((short) 228)
                    .position(330);
        } else {
            scan.put(185, (byte) active).position(236).putShort((short) 900).putShort((short) 1700);
            scan.put((byte) 6).putShort((short) 228).putShort((short) 6);
        }
        for (int i = 0; i < 237; i++) {
            scan.putInt(Math.min(8_388_607, gain * (i % 25 == 24 ? 1000 + i : 100_000 + 10 * i + sample)));
        }
        return scan.array();
    }

    private static byte[] number(int value) {
        return buffer(4).putInt(value).array();
    }
}
