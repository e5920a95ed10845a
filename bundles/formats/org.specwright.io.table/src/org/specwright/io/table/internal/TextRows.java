package org.specwright.io.table.internal;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.io.spi.Limits;

/** Splits any delimited text into rows, on one thread. */
final class TextRows implements Iterator<Row> {

    private static final int LONGEST_CELL = 1 << 20;
    private static final int LONGEST_LINE = 1 << 26;

    private final Cells cells;
    private final Iterator<Row> rows;

    /**
     * The caller closes the text. Allowing for spaces around quotes is slower.
     *
     * @param linesBefore the lines of the file that come before this text
     */
    TextRows(Reader text, long linesBefore, Separator separator, boolean spacesAroundQuotes) {
        cells = new Cells(separator, linesBefore);
        boolean relaxed = spacesAroundQuotes && separator != Separator.SPACE;
        rows = CsvReader.builder()
                .fieldSeparator(separator.character())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!relaxed)
                .trimWhitespacesAroundQuotes(relaxed)
                .maxBufferSize(LONGEST_CELL)
                .build(cells, text)
                .iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return rows.hasNext();
        } catch (CsvParseException e) {
            // The parser wraps whatever is thrown beneath it.
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(
                    "In line " + cells.line
                            + ", a quotation mark is out of place or a cell is longer than the limit of " + LONGEST_CELL
                            + " characters. Correct that line.",
                    e);
        }
    }

    @Override
    public Row next() {
        return rows.next();
    }

    private static final class Cells extends AbstractBaseCsvCallbackHandler<Row> {

        private final Separator separator;
        private final long linesBefore;
        private char[] characters = new char[1024];
        private int[] ends = new int[128];
        private BitSet trimmed = new BitSet();
        private int length;
        private int count;
        private long line;
        private int swallowed;

        Cells(Separator separator, long linesBefore) {
            this.linesBefore = linesBefore;
            this.separator = separator;
        }

        @Override
        protected void handleBegin(long startingLine) {
            line = linesBefore + startingLine;
            trimmed = new BitSet();
            length = 0;
            count = 0;
            swallowed = 0;
        }

        @Override
        protected void handleField(int index, char @Nullable [] buffer, int offset, int size, boolean quoted) {
            char[] text = Objects.requireNonNull(buffer);
            int from = offset;
            int to = offset + size;
            while (from < to && LineRow.isBlank(text[from])) {
                from++;
            }
            while (from < to && LineRow.isBlank(text[to - 1])) {
                to--;
            }
            if (quoted) {
                countSwallowedNumbers(text, from, to);
            } else if (separator == Separator.SPACE
                    && (from == to || count == 0 && to - from == 1 && "#;%!".indexOf(text[from]) >= 0)) {
                return;
            }
            if (to - from < size) {
                trimmed.set(count);
            }
            makeRoom(to - from);
            System.arraycopy(text, from, characters, length, to - from);
            length += to - from;
            ends[count++] = length;
        }

        @Override
        protected Row buildRecord() {
            if (swallowed >= Math.max(2, count - 2)) {
                throw new InputException("A quotation mark in line " + line
                        + " is not closed, so the lines after it would be lost. Close or remove it.");
            }
            return new TextRow(line, new String(characters, 0, length), Arrays.copyOf(ends, count), trimmed);
        }

        /** Cells of numbers on further lines within one quoted cell. */
        private void countSwallowedNumbers(char[] text, int from, int to) {
            boolean furtherLine = false;
            for (int i = from + 1; i < to; i++) {
                furtherLine |= text[i] == '\n' || text[i] == '\r';
                swallowed += furtherLine && text[i] == separator.character() && Character.isDigit(text[i - 1]) ? 1 : 0;
            }
        }

        private void makeRoom(int more) {
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 2 * Limits.points(count));
            }
            if (length + more > characters.length) {
                if (length > LONGEST_LINE) {
                    throw new InputException(
                            "Line " + line + " is longer than the limit of " + LONGEST_LINE + " characters.");
                }
                characters = Arrays.copyOf(characters, 2 * (length + more));
            }
        }
    }
}
