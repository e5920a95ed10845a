package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.specwright.core.io.CsvRows;

/** A line of delimited text. Its cells share one array, so that numbers are read without making strings. */
final class TextRow implements Row {

    private final long line;
    private final char[] characters;
    private final int[] ends;
    private final BitSet trimmed;

    TextRow(long line, char[] characters, int[] ends, BitSet trimmed) {
        this.trimmed = trimmed;
        this.line = line;
        this.characters = characters;
        this.ends = ends;
    }

    /** A row that is in no file. */
    static Row of(List<String> cells) {
        int[] ends = cells.stream().mapToInt(String::length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new TextRow(1, String.join("", cells).toCharArray(), ends, new BitSet());
    }

    @Override
    public int size() {
        return ends.length;
    }

    @Override
    public String text(int cell) {
        if (cell >= ends.length) {
            return "";
        }
        String text = new String(characters, start(cell), ends[cell] - start(cell));
        // ="007" is how exports keep Excel from dropping the zeros.
        boolean wrapped = text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return wrapped ? text.substring(2, text.length() - 1) : CsvRows.unguarded(text);
    }

    @Override
    public double number(int cell, NumberStyle style) {
        double value = cell < ends.length ? style.parsePlain(characters, start(cell), ends[cell]) : Double.NaN;
        return Double.isNaN(value) ? style.parse(text(cell)) : value;
    }

    @Override
    public boolean wasTrimmed(int cell) {
        return trimmed.get(cell);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String place() {
        return "line " + line;
    }

    @Override
    public String place(int cell) {
        return place() + ", column " + (cell + 1);
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
