package org.specwright.instrument.serial.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.serial.Mishap;
import org.specwright.linalg.Vectors;

/** Picks the answer to one command from the lines that arrive. */
final class TextReply {
    private static final int SHOWN = 60;
    private static final Pattern CHECKED = Pattern.compile("(.*)\\*(\\p{XDigit}{2})\\s*", Pattern.DOTALL);

    private final TextSettings settings;
    private final String command;
    private String passedOver = "";

    TextReply(TextSettings settings, String command) {
        this.settings = settings;
        this.command = command;
    }

    /** The next whole line that is an answer, sound or not. Echoes, greetings and lines of noise are passed over. */
    Optional<String> find(ByteBuffer unread) {
        for (int end = unread.position(); end < unread.limit(); end++) {
            if (unread.get(end) == '\n' || unread.get(end) == '\r') {
                byte[] bytes = new byte[end - unread.position()];
                unread.get(bytes).get();
                String line = new String(bytes, StandardCharsets.ISO_8859_1);
                if (line.isBlank() || line.strip().equals(command.strip())) {
                    continue;
                }
                if (isRefusal(line) || isSpectrum(line)) {
                    return Optional.of(line);
                }
                passedOver = line;
            }
        }
        return Optional.empty();
    }

    boolean isRefusal(String line) {
        return !settings.error().isBlank() && line.strip().startsWith(settings.error());
    }

    /** Nothing is mended: noise that touches a number may have changed it. */
    double[] values(String line) {
        String body = body(line);
        if (settings.checksum() != TextSettings.Checksum.NONE) {
            Matcher checked = CHECKED.matcher(body);
            if (!checked.matches() || checksum(checked.group(1)) != Integer.parseInt(checked.group(2), 16)) {
                throw Mishap.badChecksum();
            }
            body = checked.group(1);
        }
        double[] values = numbers(body);
        if (!Vectors.isFinite(values)) {
            throw new Mishap("sent a line that is not all numbers (" + quoted(line) + ")");
        }
        if (values.length != settings.points()) {
            throw new Mishap(
                    "sent " + Words.count(values.length, "number") + " where \"points\" is " + settings.points());
        }
        return Arrays.stream(values)
                .map(value -> value / settings.values().divisor)
                .toArray();
    }

    /** A sentence on what came in place of an answer, or nothing. */
    String remark() {
        return passedOver.isEmpty()
                ? ""
                : " Its last line was " + quoted(passedOver) + ", which does not fit \"prefix\" and \"points\".";
    }

    static String quoted(String line) {
        String printable = line.strip().replaceAll("[^ -~]", "?");
        return '"' + (printable.length() > SHOWN ? printable.substring(0, SHOWN) + "..." : printable) + '"';
    }

    /** It takes well over half of the numbers, so a line that noise has cut in two never counts as two answers. */
    private boolean isSpectrum(String line) {
        long count = Arrays.stream(numbers(body(line).replaceFirst("\\*.*", "")))
                .filter(Double::isFinite)
                .count();
        return line.contains(settings.prefix()) && (count == settings.points() || 2 * count > settings.points() + 1);
    }

    private String body(String line) {
        int start = line.indexOf(settings.prefix());
        return start < 0 ? line : line.substring(start + settings.prefix().length());
    }

    private double[] numbers(String body) {
        String separator = settings.decimalComma() ? "[ \t]*;[ \t]*|[ \t]+" : "[ \t]*[,;][ \t]*|[ \t]+";
        return Arrays.stream(body.replaceFirst("^[ \t]+", "").split(separator))
                .mapToDouble(word -> word.matches("[!-~]+") ? Numbers.parse(word.replace(',', '.')) : Double.NaN)
                .toArray();
    }

    private int checksum(String text) {
        boolean xor = settings.checksum() == TextSettings.Checksum.XOR;
        return text.chars().reduce(0, (sum, letter) -> xor ? sum ^ letter : sum + letter) & 0xFF;
    }
}
