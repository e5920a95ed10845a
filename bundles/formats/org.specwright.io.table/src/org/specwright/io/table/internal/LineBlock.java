package org.specwright.io.table.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some whole lines of a file, split into cells without being decoded.
 *
 * @param lines the plain lines: all, or those before the first whose quotation marks need a full parser
 * @param length the bytes that they take
 */
record LineBlock(byte[] bytes, List<Line> lines, int length) {

    /** Bytes are searched eight at a time, so an array must go on this far after its last line. */
    static final int PADDING = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * EACH_BYTE;

    /** Cell i lies between {@code bounds[i]} and {@code bounds[i + 1]}, which are separators or line ends. */
    record Line(int[] bounds) {
        boolean isEmpty() {
            return bounds[bounds.length - 1] == bounds[0] + 1;
        }
    }

    /** The first {@code length} bytes end with a line. */
    static LineBlock split(byte[] bytes, int length, byte separator) {
        List<Line> lines = new ArrayList<>();
        int at = 0;
        int expected = 16;
        while (at < length) {
            int[] bounds = boundsOfLine(bytes, at, separator, expected);
            if (bounds.length == 0) {
                break;
            }
            lines.add(new Line(bounds));
            expected = bounds.length;
            at = bounds[bounds.length - 1] + 1;
            at += at < length && bytes[at - 1] == '\r' && bytes[at] == '\n' ? 1 : 0;
        }
        return new LineBlock(bytes, lines, at);
    }

    static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Counts those among the first {@code length} bytes, and clears the padding after them. */
    static int lineFeeds(byte[] bytes, int length) {
        Arrays.fill(bytes, length, length + PADDING, (byte) 0);
        int count = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            count += Long.bitCount(matches((long) WORDS.get(bytes, at), '\n'));
        }
        return count;
    }

    /** Empty if the line is not plain. */
    private static int[] boundsOfLine(byte[] bytes, int start, byte separator, int expected) {
        int[] bounds = new int[expected];
        int at = start - 1;
        bounds[0] = at;
        int count = 1;
        do {
            at = bytes[at + 1] == '"' ? endOfQuoted(bytes, at + 2, separator) : endOfCell(bytes, at + 1, separator);
            if (at < 0) {
                return new int[0];
            }
            if (count == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * count);
            }
            bounds[count++] = at;
        } while (bytes[at] == separator);
        return count == bounds.length ? bounds : Arrays.copyOf(bounds, count);
    }

    private static int endOfCell(byte[] bytes, int start, byte separator) {
        for (int at = start; ; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            long found = matches(word, separator) | matches(word, '\n') | matches(word, '\r');
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
    }

    /** The highest bit of each byte of the word that equals the one sought. */
    private static long matches(long word, int sought) {
        long differences = word ^ sought * EACH_BYTE;
        return ~((differences & LOW_BITS) + LOW_BITS | differences | LOW_BITS);
    }

    /** -1 if the quotation is not closed in its line, or the cell goes on after it. */
    private static int endOfQuoted(byte[] bytes, int start, byte separator) {
        int at = start;
        while (!endsLine(bytes[at])) {
            if (bytes[at] == '"' && bytes[++at] != '"') {
                return bytes[at] == separator || endsLine(bytes[at]) ? at : -1;
            }
            at++;
        }
        return -1;
    }
}
