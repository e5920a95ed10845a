package org.specwright.plot.draw;

import java.util.function.ToDoubleFunction;

/** What a plot is drawn on. Positions are pixels and colours 0xRRGGBB. */
public interface Surface {
    /** The kinds of text in a plot. */
    enum Face {
        LABEL,
        TITLE
    }

    /** Which part of a label lies at its position. */
    enum Anchor {
        MIDDLE,
        END
    }

    /** A line through points, broken wherever one is not finite. */
    void line(double[] x, double[] y, int colour, double width, boolean dashed);

    void fill(Box box, int colour, double opacity);

    void symbol(Symbol symbol, double x, double y, double radius, int colour, double opacity);

    /** Text that starts at {@code x}, with its middle at the height {@code y}. */
    void text(String text, double x, double y, Face face, int colour);

    default void label(String text, double x, double y, Anchor anchor, int colour) {
        text(text, x - width(text) / (anchor == Anchor.MIDDLE ? 2 : 1), y, Face.LABEL, colour);
    }

    /** A label that reads upward, centred on a point. */
    void uprightText(String text, double x, double y, int colour);

    double width(String text, Face face);

    /** The height of a line of text. */
    double lineHeight();

    /** Stretches pixels over a box. */
    void raster(Raster raster, Box box);

    /** Draws with the corner of a box as the origin, and nothing outside the box. */
    void within(Box box, Runnable drawing);

    default void line(double x1, double y1, double x2, double y2, int colour, boolean dashed) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, colour, 1, dashed);
    }

    default double width(String label) {
        return width(label, Face.LABEL);
    }

    /** The text on one line, ending in an ellipsis if it is wider than the room. */
    default String fitted(String text, Face face, double room) {
        return shortened(text, room, part -> width(part, face));
    }

    static String shortened(String text, double room, ToDoubleFunction<String> width) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        if (width.applyAsDouble(line) <= room) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        int fits = 0;
        int tooMany = letters.length;
        while (tooMany - fits > 1) {
            int tried = (fits + tooMany) / 2;
            if (width.applyAsDouble(new String(letters, 0, tried) + "…") <= room) {
                fits = tried;
            } else {
                tooMany = tried;
            }
        }
        return new String(letters, 0, fits).stripTrailing() + "…";
    }

    /** The middle of the pixel at a position, where a thin line is sharp. */
    static double crisp(double position) {
        return Math.floor(position) + 0.5;
    }
}
