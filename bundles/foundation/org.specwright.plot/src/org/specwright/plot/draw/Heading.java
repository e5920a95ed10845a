package org.specwright.plot.draw;

import java.util.List;

/** The title and legend above a plot: side by side where they fit, else one below the other. */
public final class Heading {
    private static final double MARGIN = 8;
    private static final double GAP = 18;
    private static final double TOP = 4;

    private final Surface surface;
    private final String title;
    private final List<Legend> rows;
    private final boolean sideBySide;
    private final double room;

    /** @param reserved the width to keep free at the right end of the first row */
    public Heading(Surface surface, String title, Legend legend, double width, double reserved, int mostLegendRows) {
        this.surface = surface;
        room = width - 2 * MARGIN;
        this.title = surface.fitted(title, Surface.Face.TITLE, room);
        rows = legend.wrapped(surface, room, mostLegendRows);
        sideBySide = rows.size() == 1 && legendStart() + rows.get(0).width(surface) <= width - MARGIN - reserved;
    }

    public double height() {
        return TOP + rowHeight() * (sideBySide ? 1 : 1 + rows.size());
    }

    /** Where the text of the first row ends. */
    public double end() {
        return sideBySide
                ? legendStart() + rows.get(0).width(surface)
                : MARGIN + surface.width(title, Surface.Face.TITLE);
    }

    public void paint(Palette palette) {
        double y = TOP + rowHeight() / 2;
        surface.text(title, MARGIN, y, Surface.Face.TITLE, palette.ink());
        for (Legend row : rows) {
            y += sideBySide ? 0 : rowHeight();
            row.paint(surface, palette, sideBySide ? legendStart() : MARGIN, y, room);
        }
    }

    private double legendStart() {
        return title.isEmpty() ? MARGIN : MARGIN + surface.width(title, Surface.Face.TITLE) + GAP;
    }

    private double rowHeight() {
        return surface.lineHeight() + 4;
    }
}
