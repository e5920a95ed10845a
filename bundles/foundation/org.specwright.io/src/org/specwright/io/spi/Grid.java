package org.specwright.io.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/** The positions of a scan in the order of its file, where they may descend or repeat. */
public record Grid(AxisUnit unit, double[] positions) {
    public Grid {
        if (positions.length == 0 || !Vectors.isFinite(positions)) {
            throw new InputException("The positions of a spectrum are missing or are not numbers. "
                    + "The file is damaged: export it again.");
        }
    }

    /** The caller has made sure that the file holds {@code count} values. */
    public static Grid even(AxisUnit unit, double first, double last, int count) {
        if (count > 1 && first == last) {
            throw new InputException(
                    "The axis starts and ends at " + Numbers.exact(first) + ". The file is damaged: export it again.");
        }
        double[] positions = new double[count];
        Arrays.setAll(
                positions, i -> i == 0 ? first : i == count - 1 ? last : first + (last - first) * i / (count - 1));
        return new Grid(unit, positions);
    }

    /** For a file that names no unit: it is guessed from the range, and the user is told. */
    public static Grid ofUnknownUnit(double[] positions, Source source) {
        Grid plain = new Grid(AxisUnit.NONE, positions);
        double[] ascending = plain.axis(plain.ascendingOrder(), Notes.NONE).positions();
        return new Grid(UnitGuess.axis(ascending, source).unit(), positions);
    }

    public int size() {
        return positions.length;
    }

    public boolean sameAs(Grid other) {
        return unit == other.unit && Arrays.equals(positions, other.positions);
    }

    /** The indices of the points by ascending position. */
    int[] ascendingOrder() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The axis of the points in {@link #ascendingOrder}. No point is dropped. */
    Axis axis(int[] order, Notes notes) {
        double[] sorted = Vectors.select(positions, order);
        int repeats = 0;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] <= sorted[i - 1]) {
                sorted[i] = Math.nextUp(sorted[i - 1]);
                repeats++;
            }
        }
        if (repeats > 0) {
            notes.add(
                    "Positions repeat at " + Words.count(repeats, "point")
                            + ". Each value was kept, a last digit further along the axis. Resample before smoothing or taking derivatives.");
        }
        if (rises(1) && rises(-1)) {
            Detectors detectors = new Detectors(positions);
            notes.add((detectors.overlap() ? detectors.overlapText() + " " : "")
                    + "The points are out of order, and were sorted by position.");
        }
        return Axis.of(unit, sorted);
    }

    private boolean rises(int direction) {
        return IntStream.range(1, size()).anyMatch(i -> direction * (positions[i] - positions[i - 1]) > 0);
    }
}
