package org.specwright.core.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/** The positions along a spectrum: finite, strictly ascending and immutable. */
public final class Axis {
    /** Files round their positions, so steps that differ by less than this share still count as even. */
    private static final double EVEN_TOLERANCE = 0.01;

    private final AxisUnit unit;
    private final double[] positions;
    private final List<String> names;
    private final boolean bridgesLonePoints;

    private Axis(AxisUnit unit, double[] positions, List<String> names, boolean bridgesLonePoints) {
        if (positions.length == 0) {
            throw new InputException("The axis has no points.");
        }
        for (int i = 0; i < positions.length; i++) {
            if (!Double.isFinite(positions[i]) || i > 0 && positions[i] <= positions[i - 1]) {
                throw new InputException("Axis positions must be finite and ascending, but point " + (i + 1) + " is "
                        + Numbers.exact(positions[i]) + ".");
            }
        }
        this.unit = unit;
        this.positions = positions;
        this.names = List.copyOf(names);
        this.bridgesLonePoints = bridgesLonePoints;
    }

    public static Axis of(AxisUnit unit, double... positions) {
        return new Axis(unit, positions.clone(), List.of(), false);
    }

    public static Axis even(AxisUnit unit, double first, double step, int count) {
        return of(
                unit,
                IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray());
    }

    /** Plain variables with names, at the positions 1, 2, 3, ... */
    public static Axis named(List<String> names) {
        return named(names, even(AxisUnit.NONE, 1, 1, names.size()).positions);
    }

    /** Plain variables with names, at the given positions. */
    public static Axis named(List<String> names, double[] positions) {
        if (names.size() != positions.length) {
            throw new IllegalArgumentException(names.size() + " names for " + positions.length + " positions");
        }
        return new Axis(AxisUnit.NONE, positions.clone(), names, false);
    }

    public AxisUnit unit() {
        return unit;
    }

    public int size() {
        return positions.length;
    }

    public double at(int index) {
        return positions[index];
    }

    public double first() {
        return positions[0];
    }

    public double last() {
        return positions[positions.length - 1];
    }

    /** A copy of all positions. */
    public double[] positions() {
        return positions.clone();
    }

    /** The names of named variables; empty for any other axis. */
    public List<String> names() {
        return names;
    }

    /** The name of a point, or its position with every digit. */
    public String label(int index) {
        return names.isEmpty() ? Numbers.exact(positions[index]) : names.get(index);
    }

    /** The index of the point closest to a position. */
    public int nearest(double position) {
        int found = Arrays.binarySearch(positions, position);
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, size() - 1);
        int below = Math.max(above - 1, 0);
        return position - positions[below] <= positions[above] - position ? below : above;
    }

    /** The mean distance between neighbours; 1 for a single point. */
    public double meanStep() {
        return size() == 1 ? 1 : (last() - first()) / (size() - 1);
    }

    /** Whether every point lies on one regular grid, but for rounding. */
    public boolean isEven() {
        double step = meanStep();
        return IntStream.range(0, size())
                .allMatch(i -> Math.abs(positions[i] - (first() + i * step)) <= EVEN_TOLERANCE * step);
    }

    /**
     * The index at which each unbroken stretch starts, followed by the size. Windows and interpolation must not reach
     * from one stretch into the next.
     */
    public int[] stretchBounds() {
        BitSet holes = bridgesLonePoints ? new Holes(positions).single() : new Holes(positions).all();
        return IntStream.rangeClosed(0, size())
                .filter(i -> i == 0 || i == size() || holes.get(i - 1))
                .toArray();
    }

    /** Whether some point stands alone between holes that {@link #bridgingLonePoints} would not see. */
    public boolean hasLonePoints() {
        Holes holes = new Holes(positions);
        return !bridgesLonePoints && !holes.all().equals(holes.single());
    }

    /**
     * An equal axis whose stretches do, or do not, run across the holes beside lone points. A stored step that was
     * fitted across them must go on so, or its model's equation would no longer hold.
     */
    public Axis bridgingLonePoints(boolean bridges) {
        return bridges == bridgesLonePoints ? this : new Axis(unit, positions, names, bridges);
    }

    /** The axis of the points at ascending indices. */
    public Axis select(int[] indices) {
        List<String> kept = names.isEmpty()
                ? names
                : Arrays.stream(indices).mapToObj(names::get).toList();
        return new Axis(unit, Vectors.select(positions, indices), kept, bridgesLonePoints);
    }

    /** The range, such as "1100 to 2498 nm". */
    public String rangeText() {
        if (!names.isEmpty()) {
            return label(0) + " to " + label(size() - 1);
        }
        return (Numbers.rounded(first(), 7) + " to " + Numbers.rounded(last(), 7) + " " + unit.symbol()).strip();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Axis that
                && unit == that.unit
                && Arrays.equals(positions, that.positions)
                && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }

    @Override
    public String toString() {
        return rangeText() + ", " + Words.count(size(), "point");
    }
}
