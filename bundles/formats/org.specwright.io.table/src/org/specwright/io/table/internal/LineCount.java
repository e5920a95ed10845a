package org.specwright.io.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.specwright.core.spi.Source;

/** Foresees how many samples a large table has, so that their spectra can go straight to where they stay. */
final class LineCount {

    /** Below this many bytes, gathering the spectra in parts costs less than a further pass. */
    private static final long WORTH_COUNTING = 1 << 22;

    /** Lines with fewer bytes for each cell are mostly empty, such as those that spreadsheets leave below a table. */
    private static final int LEAST_BYTES_IN_CELL = 3;

    /** The same goes for lines that are on average much shorter than the first sample's. */
    private static final double LEAST_SHARE_OF_FIRST = 0.7;

    private LineCount() {}

    /** Right for a file with a line for each sample and nothing below them, and 0 if there is no good guess. */
    static long samplesIn(Table table, Source source) throws IOException {
        if (table.turned() || table.first().isEmpty() || source.size() < WORTH_COUNTING) {
            return 0;
        }
        long samples = lines(source) - table.first().get(0).line() + 1;
        Row first = table.first().get(0);
        int length = IntStream.range(0, first.size())
                .map(cell -> first.text(cell).length() + 1)
                .sum();
        double leastBytes = Math.max(LEAST_BYTES_IN_CELL * table.width(), LEAST_SHARE_OF_FIRST * length);
        return samples * leastBytes <= source.size() ? Math.max(0, samples) : 0;
    }

    private static long lines(Source source) throws IOException {
        byte[] bytes = new byte[PlainRows.BLOCK_BYTES + LineBlock.PADDING];
        long count = 0;
        byte last = 0;
        try (InputStream in = source.open()) {
            for (int read; (read = in.readNBytes(bytes, 0, PlainRows.BLOCK_BYTES)) > 0; ) {
                last = bytes[read - 1];
                count += LineBlock.lineFeeds(bytes, read);
            }
        }
        return last == '\n' ? count : count + 1;
    }
}
