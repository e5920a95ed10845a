package org.specwright.plot.draw;

import java.util.stream.IntStream;

/**
 * Transparent pixels that are painted from the front to the back. A pixel that has become opaque is never touched
 * again, so ten thousand overlapping curves cost little more than finding where they run.
 */
public final class Raster {
    static final int WHOLE_BITS = 10;

    /** The opacity that hides all. */
    static final int WHOLE = 1 << WHOLE_BITS;

    private static final int OPAQUE = 250;

    /** 255 / alpha in units of 2⁻¹⁶, rounded up, since dividing every pixel is slow. */
    private static final int[] UNMULTIPLYING = IntStream.range(0, 256)
            .map(alpha -> alpha == 0 ? 0 : ((255 << 16) + alpha - 1) / alpha)
            .toArray();

    private final int width;
    private final int height;

    /** 0xAARRGGBB with the colour multiplied by alpha, column after column. */
    private final int[] pixels;

    /** A bit for each opaque pixel. Columns share no word, so threads can paint different columns. */
    private final long[] opaque;

    private final int wordsInColumn;

    Raster(int width, int height) {
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
        pixels = new int[this.width * this.height];
        wordsInColumn = this.height / Long.SIZE + 2;
        opaque = new long[this.width * wordsInColumn];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** A pixel as 0xAARRGGBB. */
    public int argb(int x, int y) {
        int pixel = pixels[x * height + y];
        int alpha = pixel >>> 24;
        int factor = UNMULTIPLYING[alpha];
        int red = (pixel >> 16 & 0xFF) * factor >>> 16;
        int green = (pixel >> 8 & 0xFF) * factor >>> 16;
        int blue = (pixel & 0xFF) * factor >>> 16;
        return alpha << 24 | red << 16 | green << 8 | blue;
    }

    /** A bit for each row from {@code first} to {@code last}, but for at most 64, that still shows what lies behind. */
    long open(int x, int first, int last) {
        return clear(opaque, x * wordsInColumn, first, last);
    }

    /** A bit for each of the 64 rows of a word, set if the row is opaque in all of some columns. */
    long opaqueInAll(int firstColumn, int lastColumn, int word) {
        long all = -1;
        for (int x = firstColumn; x <= lastColumn; x++) {
            all &= opaque[x * wordsInColumn + word];
        }
        return all;
    }

    /** As {@link #open}, of bits that begin at the word {@code start} and end in a spare one. */
    static long clear(long[] bits, int start, int first, int last) {
        int word = start + (first >> 6);
        return ~(bits[word] >>> first | bits[word + 1] << 1 << ~first) & -1L >>> Math.max(0, 63 - last + first);
    }

    /** Puts a colour behind what the pixel holds. */
    void putBehind(int x, int y, int colour, int opacity) {
        int index = x * height + y;
        int share = (255 - (pixels[index] >>> 24)) * opacity + WHOLE / 2 >> WHOLE_BITS;
        int redAndBlue = (colour & 0xFF00FF) * share + 0x800080 >>> 8 & 0xFF00FF;
        int green = (colour & 0xFF00) * share + 0x8000 >>> 8 & 0xFF00;
        pixels[index] += share << 24 | redAndBlue | green;
        opaque[x * wordsInColumn + (y >> 6)] |= (long) (OPAQUE - 1 - (pixels[index] >>> 24) >>> 31) << y;
    }

    /** Puts a symbol with smooth edges behind what is there. */
    void putBehind(Symbol symbol, double x, double y, double radius, int colour, double opacity) {
        double reach = 1.5 * radius + 1;
        int top = (int) Math.max(0, Math.min(height, y - reach));
        int bottom = (int) Math.min(height - 1, y + reach);
        for (int column = (int) Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++) {
            for (int start = top; start <= bottom; start += Long.SIZE) {
                for (long open = open(column, start, bottom); open != 0; open &= open - 1) {
                    int row = start + Long.numberOfTrailingZeros(open);
                    int cover = (int) (WHOLE * (0.5 - symbol.outside(column + 0.5 - x, row + 0.5 - y, radius)));
                    putBehind(column, row, colour, (int) (Math.max(0, Math.min(WHOLE, cover)) * opacity));
                }
            }
        }
    }
}
