package org.specwright.io.table.internal;

import java.nio.charset.Charset;

/** A line as the file has it. Only cells whose text is asked for are decoded, and numbers are read from the bytes. */
final class PlainRow extends LineRow {

    private final byte[] bytes;
    private final int[] bounds;
    private final Charset charset;

    PlainRow(long line, byte[] bytes, LineBlock.Line cells, Charset charset) {
        super(line);
        this.bytes = bytes;
        bounds = cells.bounds();
        this.charset = charset;
    }

    @Override
    public int size() {
        return bounds.length - 1;
    }

    @Override
    String content(int cell) {
        String text = untrimmed(cell);
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    @Override
    public boolean wasTrimmed(int cell) {
        return cell < size() && content(cell).length() < untrimmed(cell).length();
    }

    @Override
    double plainNumber(int cell, NumberStyle style) {
        int from = bounds[cell] + 1;
        int to = bounds[cell + 1];
        if (bytes[from] == '"') {
            from++;
            to--;
        }
        // Numbers are often padded to one width.
        while (from < to && bytes[from] == ' ') {
            from++;
        }
        while (from < to && bytes[to - 1] == ' ') {
            to--;
        }
        return style.parsePlain(bytes, from, to);
    }

    private String untrimmed(int cell) {
        int from = bounds[cell] + 1;
        int length = bounds[cell + 1] - from;
        return bytes[from] == '"'
                ? new String(bytes, from + 1, length - 2, charset).replace("\"\"", "\"")
                : new String(bytes, from, length, charset);
    }
}
