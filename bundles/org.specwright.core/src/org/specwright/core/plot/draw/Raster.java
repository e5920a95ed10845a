package org.specwright.core.plot.draw;

/**
 * Transparent pixels that are painted from the front to the back. A pixel that has become opaque is never touched
 * again, so ten thousand overlapping curves cost little more than finding where they run.
 */
public final class Raster {
    private static final int OPAQUE = 250;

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
        wordsInColumn = this.height / Long.SIZE + 1;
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
        if (alpha == 0) {
            return 0;
        }
        int red = (pixel >> 16 & 0xFF) * 255 / alpha;
        int green = (pixel >> 8 & 0xFF) * 255 / alpha;
        int blue = (pixel & 0xFF) * 255 / alpha;
        return alpha << 24 | red << 16 | green << 8 | blue;
    }

    /** The first pixel of a column from {@code y} on that still shows what lies behind; past {@code last} if none. */
    int nextOpen(int x, int y, int last) {
        int at = y;
        while (at <= last) {
            long open = ~opaque[x * wordsInColumn + (at >> 6)] >>> at;
            if (open != 0) {
                return at + Long.numberOfTrailingZeros(open);
            }
            at = (at | 63) + 1;
        }
        return at;
    }

    /** Puts a colour behind what the pixel holds. */
    void putBehind(int x, int y, int colour, double opacity) {
        int index = x * height + y;
        int share = (int) ((255 - (pixels[index] >>> 24)) * opacity + 0.5);
        int redAndBlue = (colour & 0xFF00FF) * share + 0x800080 >>> 8 & 0xFF00FF;
        int green = (colour & 0xFF00) * share + 0x8000 >>> 8 & 0xFF00;
        pixels[index] += share << 24 | redAndBlue | green;
        if (pixels[index] >>> 24 >= OPAQUE) {
            opaque[x * wordsInColumn + (y >> 6)] |= 1L << y;
        }
    }

    /** Puts a symbol with smooth edges behind what is there. */
    void putBehind(Symbol symbol, double x, double y, double radius, int colour, double opacity) {
        double reach = 1.5 * radius + 1;
        int top = (int) Math.max(0, Math.min(height, y - reach));
        int bottom = (int) Math.min(height - 1, y + reach);
        for (int column = (int) Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++) {
            for (int row = nextOpen(column, top, bottom); row <= bottom; row = nextOpen(column, row + 1, bottom)) {
                double cover = 0.5 - symbol.outside(column + 0.5 - x, row + 0.5 - y, radius);
                if (cover > 0) {
                    putBehind(column, row, colour, Math.min(1, cover) * opacity);
                }
            }
        }
    }
}
