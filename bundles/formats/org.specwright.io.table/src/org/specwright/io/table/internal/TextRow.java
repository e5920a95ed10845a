package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A line that has been decoded, with its cells one after another. */
final class TextRow extends LineRow {

    private final String characters;
    private final byte[] ascii;
    private final int[] ends;
    private final BitSet trimmed;

    TextRow(long line, String characters, int[] ends, BitSet trimmed) {
        super(line);
        this.characters = characters;
        ascii = NumberStyle.ascii(characters);
        this.ends = ends;
        this.trimmed = trimmed;
    }

    /** A row that is in no file. */
    static Row of(List<String> cells) {
        int[] ends = cells.stream().mapToInt(String::length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new TextRow(1, String.join("", cells), ends, new BitSet());
    }

    @Override
    public int size() {
        return ends.length;
    }

    @Override
    String content(int cell) {
        return characters.substring(start(cell), ends[cell]);
    }

    @Override
    double plainNumber(int cell, NumberStyle style) {
        return style.parsePlain(ascii, start(cell), ends[cell]);
    }

    @Override
    public boolean wasTrimmed(int cell) {
        return trimmed.get(cell);
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
