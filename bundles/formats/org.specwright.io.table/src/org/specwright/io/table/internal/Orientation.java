package org.specwright.io.table.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Doubt;
import org.specwright.linalg.Vectors;

/** Weighs whether the axis of a table runs along its header or down its first column. */
final class Orientation {

    private static final int ENOUGH_TO_COMPARE = 8;
    private static final int FEWEST_POINTS = 20;
    private static final double CLEARLY_SMOOTHER = 3;

    private final List<Row> rows;
    private final NumberStyle style;
    private final int width;
    private final int column;
    private final AxisSpan down;

    /** {@code headerHasAxis} says whether the header has positions in the range of a unit. */
    Orientation(Grid grid, NumberStyle style, boolean headerHasAxis) {
        this.rows = grid.top();
        this.style = style;
        width = grid.width(style);
        column = headerHasAxis
                ? 0
                : IntStream.range(0, width)
                        .filter(this::isHeadedAsAxis)
                        .findFirst()
                        .orElse(0);
        down = AxisSpan.find(new ColumnView(rows, column), style);
    }

    /** The column that holds the axis, if one does. */
    int axisColumn() {
        return column;
    }

    Layout decide(HeaderSearch search, HeaderSearch.Start start, Notes notes) {
        int downwards = likenessDownwards();
        if (width == 1 && lacksAxisDownwards() && down.size() > 2) {
            return Layout.COLUMNS;
        }
        boolean axisless = start.header().stream().allMatch(index -> search.likeness(rows.get(index)) == 0);
        if (axisless && lacksAxisDownwards() && runsSmoothlyDown()) {
            notes.add(Doubt.between(
                    "There is no axis, and the numbers run smoothly down the columns. Each row was read as a spectrum, but each column may be one. Say which way the spectra run.",
                    "layout",
                    "rows",
                    "columns"));
            return Layout.ROWS;
        }
        if (start.header().isEmpty() && width == 2 && down.isBare() && down.size() > 1) {
            return Layout.COLUMNS;
        }
        if (downwards == 0) {
            return Layout.ROWS;
        }
        String corner = down.from() > 0 ? rows.get(down.from() - 1).text(column) : "";
        boolean cornerNamesAxis = Headings.mentionsAxis(corner) || corner.equalsIgnoreCase("x");
        if (start.header().isEmpty()) {
            return withoutHeader(downwards, notes);
        }
        Row header = rows.get(start.header().getAsInt());
        int across = search.likeness(header);
        AxisSpan along = AxisSpan.find(header, style);
        if (across == HeaderSearch.MARKED
                || start.body() < rows.size() && HeadingLines.holdsOrangeTypes(rows.get(start.body()))) {
            return Layout.ROWS;
        }
        boolean loneNumber = along.size() == 1 && !Headings.isOfSamples(header.text(0));
        if (across == 0 || loneNumber && downwards >= 2 && down.size() > 2) {
            if (downwards >= 2
                    && !cornerNamesAxis
                    && !corner.isEmpty()
                    && !Headings.isOfSamples(corner)
                    && down.from() == start.body()) {
                notes.add(Doubt.between(
                        "The first column (\"" + corner
                                + "\") was read as the axis, but it may be a property of spectra in rows. Say which way the spectra run.",
                        "layout",
                        "columns",
                        "rows"));
            }
            return downwards >= 2 || cornerNamesAxis ? Layout.COLUMNS : Layout.ROWS;
        }
        if (cornerNamesAxis && across < 2 && !along.isBare()) {
            // Headings such as v1, v2, v3 then name samples.
            return Layout.COLUMNS;
        }
        boolean countedFromZero = along.at(0) == 0 && down.at(0) == 0 && corner.isEmpty();
        int forRows = 2 * Integer.signum(across - downwards)
                + vote(
                        along.from() > 0 && !header.text(0).isEmpty() && !cornerNamesAxis || countedFromZero,
                        cornerNamesAxis)
                + vote(isGrid(along), isGrid(down))
                + vote(along.from() > column + 1, down.from() > start.body())
                + vote(along.hasUsualWording(), along.from() == 0 && along.size() <= 3)
                + smootherAlongRows(along.from(), along.to());
        if (forRows == 0) {
            throw ambiguous("Both the header (" + header.text(along.from()) + ", …) and the first column ("
                    + rows.get(down.from()).text(column) + ", …) could be the axis.");
        }
        Layout layout = forRows > 0 ? Layout.ROWS : Layout.COLUMNS;
        if (Math.abs(forRows) == 1
                && (across > 1 || !along.hasUsualWording())
                && (across == downwards || across > downwards != forRows > 0)) {
            notes.add(Doubt.between(
                    "Both the header and the first column look like an axis. The spectra were taken to be in "
                            + Words.of(layout) + ". Say which way they run.",
                    "layout",
                    Words.of(layout),
                    forRows > 0 ? "columns" : "rows"));
        }
        return layout;
    }

    /** Whether the first column holds numbers that are values, and no positions. */
    boolean lacksAxisDownwards() {
        boolean shuffled = down.isEven() || down.likeness() >= 2;
        boolean headed = down.from() > 0
                && Headings.mentionsAxis(rows.get(down.from() - 1).text(column));
        return down.isBare() && down.size() > 1 && (width == 1 || !down.isNearlyOrdered() && !shuffled && !headed);
    }

    /** Far more points than spectra, and each much like the one before it. */
    private boolean runsSmoothlyDown() {
        double[] values = down.positions();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        return down.size() >= Math.max(FEWEST_POINTS, 2 * width)
                && CLEARLY_SMOOTHER * Vectors.deviation(steps) < Vectors.deviation(values)
                && smootherAlongRows(0, width) <= 0;
    }

    /** Even steps other than one, which sample numbers have too. */
    private static boolean isGrid(AxisSpan span) {
        return span.size() >= ENOUGH_TO_COMPARE && span.isEven() && Math.abs(span.at(1) - span.at(0)) != 1;
    }

    private Layout withoutHeader(int downwards, Notes notes) {
        if (down.size() < 5 && width > 2 * down.size()) {
            return Layout.ROWS;
        }
        if (downwards >= 2 && smootherAlongRows(column + 1, width) <= 0) {
            notes.add("There is no header, so the first column was read as the axis and each other one as a spectrum.");
            return Layout.COLUMNS;
        }
        throw ambiguous("There is no header, and the first column ("
                + rows.get(down.from()).text(column) + ", …) could be an axis or belong to the samples.");
    }

    private int likenessDownwards() {
        boolean plain = down.isBare() || down.wording().equals("x");
        boolean ordered = down.isNearlyOrdered() || down.likeness() >= 2 && down.size() > 20 && down.isEven();
        return width > 1 && plain && down.size() >= 2 && ordered ? down.likeness() : 0;
    }

    /** Whether a heading such as "Wavelength" stands above positions in the range of a unit. */
    private boolean isHeadedAsAxis(int candidate) {
        if (rows.stream()
                .limit(HeaderSearch.TITLES_WITH_NUMBERS)
                .noneMatch(row -> Headings.isOfAxis(row.text(candidate)))) {
            return false;
        }
        AxisSpan span = AxisSpan.find(new ColumnView(rows, candidate), style);
        return span.size() >= 2 && span.likeness() >= 2;
    }

    /** A spectrum bends less from point to point than from sample to sample. */
    private int smootherAlongRows(int fromCell, int toCell) {
        if (toCell - fromCell < ENOUGH_TO_COMPARE || down.size() < ENOUGH_TO_COMPARE) {
            return 0;
        }
        double bendAlong = 0;
        double bendDown = 0;
        for (int row = down.from() + 1; row < down.to() - 1; row++) {
            for (int cell = fromCell + 1; cell < toCell - 1; cell++) {
                double twice = 2 * value(row, cell);
                double horizontal = Math.abs(value(row, cell - 1) - twice + value(row, cell + 1));
                double vertical = Math.abs(value(row - 1, cell) - twice + value(row + 1, cell));
                if (Double.isFinite(horizontal + vertical)) {
                    bendAlong += horizontal;
                    bendDown += vertical;
                }
            }
        }
        return vote(bendDown > CLEARLY_SMOOTHER * bendAlong, bendAlong > CLEARLY_SMOOTHER * bendDown);
    }

    private double value(int row, int cell) {
        return rows.get(row).number(cell, style);
    }

    private static int vote(boolean forRows, boolean forColumns) {
        return (forRows ? 1 : 0) - (forColumns ? 1 : 0);
    }

    private static InputException ambiguous(String what) {
        return new InputException(Doubt.between(what + " Say which way the spectra run.", "layout", "rows", "columns"));
    }
}
