package org.specwright.io.table.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits a file into the rows that {@link TextRows} would give, from its bytes and on all cores. From the first line that
 * is not plain, or is longer than a block, it leaves the rest to that class.
 */
final class PlainRows implements Iterator<Row> {

    /** Fits into a core's cache, and is shorter than the longest cell that {@link TextRows} takes. */
    static final int BLOCK_BYTES = 1 << 18;

    private static final int BLOCKS_AT_ONCE = 16;
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    /** The encodings in which every byte below 128 is that character of ASCII, whatever comes before it. */
    private static final Pattern LIKE_ASCII = Pattern.compile("UTF-8|windows-125\\d|ISO-8859-\\d+");

    /** The first {@code length} bytes are whole lines. */
    private record Piece(byte[] bytes, int length) {}

    private final InputStream in;
    private final Charset charset;
    private final Separator separator;
    private final int blockBytes;
    private byte[] unfinishedLine;
    private long lines;
    private Iterator<Row> ready = Collections.emptyIterator();
    private Iterator<Row> rest = Collections.emptyIterator();
    private boolean finished;

    /** The caller closes the stream. */
    PlainRows(InputStream in, Charset charset, Separator separator, int blockBytes) throws IOException {
        this.in = in;
        this.charset = charset;
        this.separator = separator;
        this.blockBytes = blockBytes;
        byte[] start = in.readNBytes(BYTE_ORDER_MARK.length);
        boolean marked = charset.equals(StandardCharsets.UTF_8) && Arrays.equals(start, BYTE_ORDER_MARK);
        unfinishedLine = marked ? new byte[0] : start;
    }

    static boolean canSplit(Charset charset, Separator separator) {
        return separator != Separator.SPACE
                && LIKE_ASCII.matcher(charset.name()).matches();
    }

    @Override
    public boolean hasNext() {
        try {
            while (!finished && !ready.hasNext()) {
                ready = split(read()).iterator();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ready.hasNext() || rest.hasNext();
    }

    @Override
    public Row next() {
        return hasNext() && ready.hasNext() ? ready.next() : rest.next();
    }

    /** Stops early at the end of the file, and at a line that is too long. */
    private List<Piece> read() throws IOException {
        List<Piece> pieces = new ArrayList<>();
        while (pieces.size() < BLOCKS_AT_ONCE) {
            byte[] bytes = Arrays.copyOf(unfinishedLine, blockBytes + LineBlock.PADDING);
            int filled = unfinishedLine.length;
            filled += in.readNBytes(bytes, filled, blockBytes - filled);
            int length = wholeLines(bytes, filled);
            unfinishedLine = Arrays.copyOfRange(bytes, length, filled);
            pieces.add(new Piece(bytes, length));
            if (length == 0 || filled < blockBytes) {
                finished = true;
                break;
            }
        }
        return pieces;
    }

    private static int wholeLines(byte[] bytes, int filled) {
        // A carriage return at the very end may yet be followed by a line feed.
        int length = filled > 0 && bytes[filled - 1] == '\r' ? filled - 1 : filled;
        while (length > 0 && !LineBlock.endsLine(bytes[length - 1])) {
            length--;
        }
        return length;
    }

    private List<Row> split(List<Piece> pieces) {
        List<LineBlock> blocks = pieces.parallelStream()
                .map(piece -> LineBlock.split(piece.bytes(), piece.length(), (byte) separator.character()))
                .toList();
        List<Row> rows = new ArrayList<>();
        List<InputStream> unsplit = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            int taken = unsplit.isEmpty() ? take(blocks.get(i), rows) : 0;
            Piece piece = pieces.get(i);
            if (taken < piece.length()) {
                unsplit.add(new ByteArrayInputStream(piece.bytes(), taken, piece.length() - taken));
                finished = true;
            }
        }
        if (finished) {
            unsplit.addAll(List.of(new ByteArrayInputStream(unfinishedLine), in));
            InputStream remainder = new SequenceInputStream(Collections.enumeration(unsplit));
            rest = new TextRows(new InputStreamReader(remainder, charset), lines, separator, false);
        }
        return rows;
    }

    private int take(LineBlock block, List<Row> into) {
        for (LineBlock.Line line : block.lines()) {
            lines++;
            if (!line.isEmpty()) {
                into.add(new PlainRow(lines, block.bytes(), line, charset));
            }
        }
        return block.length();
    }
}
