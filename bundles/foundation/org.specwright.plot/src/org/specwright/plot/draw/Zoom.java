package org.specwright.plot.draw;

import org.specwright.plot.Plot;

/**
 * Which part of a plot is in view.
 *
 * @param whole the extent that shows everything
 */
public record Zoom(Extent whole, Extent shown) {
    /** Any closer, and pixel positions outgrow what graphics libraries can hold. */
    private static final double CLOSEST = 2000;

    private static final double FARTHEST = 8;

    /** Data that grew or shrank more than this are other data, whatever their axis is called. */
    private static final double SAME_SIZE = 3;

    public static Zoom none(Plot plot) {
        Extent whole = Extent.of(plot);
        return new Zoom(whole, whole);
    }

    public boolean isZoomed() {
        return !shown.equals(whole);
    }

    /** Shows an extent, or what comes nearest to it without losing the data from sight. */
    public Zoom to(Extent wanted) {
        return new Zoom(whole, new Extent(bounded(wanted.x(), whole.x()), bounded(wanted.y(), whole.y())));
    }

    /** The zoom for a plot that replaces another: each axis keeps its own while it means the same. */
    public Zoom carriedOver(Plot from, Plot to) {
        Extent next = Extent.of(to);
        boolean sameX = from.x().equals(to.x()) && isAlike(whole.x(), next.x());
        boolean sameY = sameX && from.y().equals(to.y()) && isAlike(whole.y(), next.y());
        return new Zoom(
                next,
                new Extent(
                        sameX ? kept(shown.x(), whole.x(), next.x()) : next.x(),
                        sameY ? kept(shown.y(), whole.y(), next.y()) : next.y()));
    }

    private static boolean isAlike(Span before, Span after) {
        return before.length() < SAME_SIZE * after.length() && after.length() < SAME_SIZE * before.length();
    }

    private static Span kept(Span shown, Span before, Span after) {
        return !shown.equals(before) && shown.overlaps(after) ? shown : after;
    }

    private static Span bounded(Span wanted, Span whole) {
        double shortest = Math.max(whole.length() / CLOSEST, 64 * Math.ulp(whole.high()));
        double length = Math.max(shortest, Math.min(whole.length() * FARTHEST, wanted.length()));
        double middle = (wanted.low() + wanted.high()) / 2;
        double centre = Math.max(whole.low(), Math.min(whole.high(), middle));
        boolean allowed = length == wanted.length() && centre == middle;
        return allowed ? wanted : new Span(centre - length / 2, centre + length / 2);
    }
}
