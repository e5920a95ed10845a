package org.specwright.plot.draw;

/** A stretch of an axis, in the units of its data. */
public record Span(double low, double high) {
    public static Span between(double one, double other) {
        return new Span(Math.min(one, other), Math.max(one, other));
    }

    public double length() {
        return high - low;
    }

    public boolean overlaps(Span other) {
        return low < other.high && other.low < high;
    }

    /** Longer by a factor, with {@code fixed} staying at the same share of the length. */
    public Span scaled(double factor, double fixed) {
        return new Span(fixed + (low - fixed) * factor, fixed + (high - fixed) * factor);
    }

    public Span shifted(double distance) {
        return new Span(low + distance, high + distance);
    }
}
