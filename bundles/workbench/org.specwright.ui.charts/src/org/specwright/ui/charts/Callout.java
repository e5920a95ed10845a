package org.specwright.ui.charts;

import java.util.List;
import org.specwright.plot.draw.Box;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Surface;
import org.specwright.plot.draw.Viewport;

/** A few lines of text in a box beside the pointer, the first of them bold. */
final class Callout {
    private static final int PADDING = 5;
    private static final int OFFSET = 12;

    private Callout() {}

    static void paint(Surface surface, Palette palette, Viewport area, List<String> lines, double x, double y) {
        double room = area.width() - 2 * PADDING - 2;
        int first = lines.get(0).isEmpty() ? 1 : 0;
        int count = Math.min(lines.size() - first, (int) ((area.height() - 2 * PADDING) / surface.lineHeight()));
        double width = 0;
        for (int i = first; i < first + count; i++) {
            width = Math.max(width, Math.min(room, surface.width(lines.get(i), face(i))) + 2 * PADDING);
        }
        double height = count * surface.lineHeight() + 2 * PADDING;
        Box box = new Box(beside(x, width, area.width()), beside(y, height, area.height()), width, height);
        surface.fill(box, palette.ink(), 0.9);
        for (int i = first; i < first + count; i++) {
            double middle = box.y() + PADDING + (i - first + 0.5) * surface.lineHeight();
            surface.text(
                    surface.fitted(lines.get(i), face(i), room),
                    box.x() + PADDING,
                    middle,
                    face(i),
                    palette.background());
        }
    }

    private static Surface.Face face(int line) {
        return line == 0 ? Surface.Face.TITLE : Surface.Face.LABEL;
    }

    /** After the pointer if there is room, else before it. */
    private static double beside(double pointer, double size, double room) {
        double start = pointer + OFFSET + size <= room ? pointer + OFFSET : pointer - OFFSET - size;
        return Math.round(Math.max(0, Math.min(room - size, start)));
    }
}
