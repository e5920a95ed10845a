package org.specwright.tests.drivers;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A device that answers any line with 40 numbers and a checksum, or with a text that the test gives. */
final class TextEmulator extends Emulator {
    volatile String reply = "";

    @Override
    String driver() {
        return "serial-text(command=SCAN {us},points=40,wavelengths=1000..1390,prefix=$,checksum=xor)";
    }

    @Override
    double[] expected() {
        return IntStream.range(0, 40).mapToDouble(i -> 2000.5 + i + sample).toArray();
    }

    @Override
    byte[] read(DataInputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte letter;
        do {
            letter = in.readByte();
            line.write(letter);
        } while (letter != '\n');
        return line.toByteArray();
    }

    @Override
    byte[] answer(byte[] request) {
        String body = Arrays.stream(expected()).mapToObj(Double::toString).collect(Collectors.joining(","));
        return ascii(
                reply.isEmpty() ? "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b)) : reply);
    }

    @Override
    boolean asksForSpectrum(byte[] request) {
        return true;
    }

    @Override
    byte[] refusal(byte[] request) {
        return ascii("ERR 4 lamp failure\r\n");
    }

    @Override
    byte[] noise() {
        return ascii("\0ÿ 12, 7\r\nREADY\r\n$3\nþ9");
    }
}
