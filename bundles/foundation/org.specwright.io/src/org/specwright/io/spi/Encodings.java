package org.specwright.io.spi;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;

/** Finds out how a text file is encoded. */
public final class Encodings {

    /** The setting by which a reader lets the user name the encoding. */
    public static final String KEY = "encoding";

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int BLOCK = 1 << 16;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int EVIDENCE_BYTES = 8000;

    /** Code pages of other scripts, as ICU names them, and the form of each that Windows writes. */
    private static final Map<String, String> OTHER_SCRIPTS = Map.of(
            "windows-1251",
            "windows-1251",
            "KOI8-R",
            "KOI8-R",
            "ISO-8859-7",
            "windows-1253",
            "windows-1253",
            "windows-1253",
            "Shift_JIS",
            "windows-31j",
            "GB18030",
            "GB18030",
            "Big5",
            "Big5",
            "EUC-KR",
            "EUC-KR",
            "EUC-JP",
            "EUC-JP");

    private Encodings() {}

    /** Whether the start of a file looks like text in some encoding. */
    public static boolean isText(byte[] head) {
        String text = ofHead(head);
        return text.chars()
                                .filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                                .count()
                        * 100
                <= text.length();
    }

    /** The start of a file as text, good enough to recognise a format by. */
    public static String ofHead(byte[] head) {
        return withoutMark(new String(head, marked(head).orElse(StandardCharsets.UTF_8)));
    }

    /** All of a file as text, without a byte-order mark. */
    public static String text(Source source) throws IOException {
        return withoutMark(new String(source.bytes(), detect(source)));
    }

    /** The text of a file after any byte-order mark. The caller closes it. */
    public static BufferedReader open(Source source, Charset charset) throws IOException {
        return decode(source.open(), charset);
    }

    /** As {@link #open}, for a file that is already open at its start. */
    public static BufferedReader decode(InputStream bytes, Charset charset) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    /** The encoding that the user named. */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "There is no encoding \"" + name + "\". Give a name such as UTF-8 or windows-1252.", e);
        }
    }

    /** Unicode if the file is marked as such or is UTF-8 but for stray bytes; otherwise a guessed code page, with a note. */
    public static Charset detect(Source source) throws IOException {
        Optional<Charset> marked = marked(source.head());
        if (marked.isPresent()) {
            return marked.get();
        }
        Census census = asUtf8(source);
        // Text in a code page is sound UTF-8 here and there by chance, but never mostly.
        if (census.sound() >= 3 * census.faulty()) {
            if (census.faulty() > 0) {
                source.notes()
                        .add("The text is UTF-8 but for " + Words.count(census.faulty(), "character")
                                + ", read as \uFFFD.");
            }
            return StandardCharsets.UTF_8;
        }
        byte[] words = wordsBeyondAscii(source);
        Charset guess = codePage(words);
        source.notes()
                .add("The text is not Unicode and was read as " + guess.name() + ", which gives \""
                        + new String(words, guess).split(" ", 2)[0] + "\". If that is wrong, save the file as UTF-8.");
        return guess;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** By the byte-order mark, or by the zeros that every second byte of digits in UTF-16 is. */
    private static Optional<Charset> marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (start.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || 4 * zeros[1] > head.length && 10 * zeros[0] < zeros[1]) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff") || 4 * zeros[0] > head.length && 10 * zeros[1] < zeros[0]) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** The characters beyond ASCII that are sound UTF-8, and the byte sequences that are not. */
    private record Census(long sound, long faulty) {}

    private static Census asUtf8(Source source) throws IOException {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer characters = CharBuffer.allocate(BLOCK);
        long sound = 0;
        long faulty = 0;
        try (InputStream in = source.open()) {
            int read;
            do {
                read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
                skipAscii(bytes);
                CoderResult result;
                do {
                    int before = bytes.position();
                    result = strict.decode(bytes, characters.clear(), read < 0);
                    if (bytes.position() - before > characters.position()) {
                        sound += characters
                                .flip()
                                .chars()
                                .filter(c -> c > Byte.MAX_VALUE)
                                .count();
                    }
                    if (result.isError()) {
                        faulty++;
                        bytes.position(bytes.position() + result.length());
                    }
                } while (result.isError());
                bytes.compact();
            } while (read >= 0);
        }
        return new Census(sound, faulty);
    }

    /** Nearly all of a table is ASCII, which tells nothing and can be passed over eight bytes at a time. */
    private static void skipAscii(ByteBuffer bytes) {
        int at = bytes.position();
        int last = bytes.limit() - Long.BYTES;
        while (at <= last && (bytes.getLong(at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        bytes.position(at);
    }

    /** Numbers would drown the evidence, so only the words that hold other bytes than ASCII are kept. */
    private static byte[] wordsBeyondAscii(Source source) throws IOException {
        StringBuilder words = new StringBuilder();
        StringBuilder word = new StringBuilder();
        try (BufferedReader text = open(source, StandardCharsets.ISO_8859_1)) {
            int c;
            do {
                c = text.read();
                if (c >= '@' && word.length() < EVIDENCE_BYTES) {
                    word.append((char) c);
                } else if (!word.isEmpty()) {
                    if (word.chars().anyMatch(letter -> letter > Byte.MAX_VALUE)) {
                        words.append(word).append(' ');
                    }
                    word.setLength(0);
                }
            } while (c >= 0 && words.length() < EVIDENCE_BYTES);
        }
        return words.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Statistics tell scripts apart, but a few accented names do not tell one Latin code page from another. */
    private static Charset codePage(byte[] words) {
        long inRuns = IntStream.range(2, words.length)
                .filter(i -> words[i] < 0 && words[i - 1] < 0 && words[i - 2] < 0)
                .count();
        if (inRuns * 8 < words.length) {
            return WESTERN;
        }
        return Arrays.stream(new CharsetDetector().setText(words).detectAll())
                .map(CharsetMatch::getName)
                .filter(OTHER_SCRIPTS::containsKey)
                .map(OTHER_SCRIPTS::get)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(WESTERN);
    }
}
