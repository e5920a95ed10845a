package org.specwright.calibration.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;

/**
 * Draws the rows that are marked as outliers with the others. One far-off row would squeeze all of those into a corner, so
 * it is drawn at the edge, and its name and the legend say so.
 *
 * @param marks of all rows that are shown
 * @param marked tells an outlier by its row in the data
 */
record MarkedOutliers(Marks marks, IntPredicate marked) {
    /** The edge lies so far beyond the other rows, as a share of their span. */
    private static final double ROOM = 0.3;

    private record Edges(double low, double high) {
        static Edges around(DoubleStream values) {
            DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
            double room = ROOM * (range.getMax() - range.getMin());
            return room > 0
                    ? new Edges(range.getMin() - room, range.getMax() + room)
                    : new Edges(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        double within(double value) {
            return Math.max(low, Math.min(high, value));
        }
    }

    static MarkedOutliers of(Marks marks, List<Role> roles) {
        return new MarkedOutliers(marks, row -> roles.get(row) == Role.OUTLIER);
    }

    Layer.Points points(double[] x, double[] y) {
        return points(x, y, Double.NaN, Double.NaN);
    }

    /** @param xLimit with {@code yLimit}, a line of the plot; a point beyond it has to be drawn beyond it */
    Layer.Points points(double[] x, double[] y, double xLimit, double yLimit) {
        Edges across = Edges.around(DoubleStream.concat(places(false).mapToDouble(i -> x[i]), DoubleStream.of(xLimit)));
        Edges up = Edges.around(DoubleStream.concat(places(false).mapToDouble(i -> y[i]), DoubleStream.of(yLimit)));
        double[] drawnX = x.clone();
        double[] drawnY = y.clone();
        List<String> names = new ArrayList<>(marks.names());
        BitSet moved = new BitSet();
        places(true).filter(i -> Double.isFinite(x[i] + y[i])).forEach(i -> {
            drawnX[i] = across.within(x[i]);
            drawnY[i] = up.within(y[i]);
            if (drawnX[i] != x[i] || drawnY[i] != y[i]) {
                moved.set(i);
                names.set(
                        i,
                        names.get(i) + " (off the scale, at " + Numbers.figure(x[i]) + " and " + Numbers.figure(y[i])
                                + ")");
            }
        });
        return new Layer.Points(drawnX, drawnY, new Marks(marks.rows(), names, withOwnClass(moved)));
    }

    Layer.Curves curves(Spectra shown) {
        Matrix values = shown.values();
        if (places(true).findAny().isEmpty()) {
            return new Layer.Curves(shown.axis(), values, marks);
        }
        Edges edges = Edges.around(places(false).mapToObj(values::row).flatMapToDouble(Arrays::stream));
        double[] drawn = values.backingArray().clone();
        List<String> names = new ArrayList<>(marks.names());
        places(true).forEach(i -> {
            double[] within = Arrays.stream(values.row(i)).map(edges::within).toArray();
            if (!Arrays.equals(within, values.row(i))) {
                System.arraycopy(within, 0, drawn, i * within.length, within.length);
                names.set(i, names.get(i) + " (cut off at the edge)");
            }
        });
        return new Layer.Curves(
                shown.axis(),
                Matrix.wrap(values.rows(), values.columns(), drawn),
                new Marks(marks.rows(), names, marks.colouring()));
    }

    /** So that nobody reads a value off the axis for a point that was moved. */
    private Colouring withOwnClass(BitSet moved) {
        if (moved.isEmpty() || !(marks.colouring() instanceof Colouring.Classes sorted)) {
            return marks.colouring();
        }
        int[] classes = sorted.classes().clone();
        moved.stream().forEach(i -> classes[i] = sorted.labels().size());
        return new Colouring.Classes(
                Stream.concat(sorted.labels().stream(), Stream.of("off the scale"))
                        .toList(),
                classes);
    }

    private IntStream places(boolean outliers) {
        return IntStream.range(0, marks.rows().length).filter(i -> marked.test(marks.rows()[i]) == outliers);
    }
}
