package org.specwright.tests.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.rows.Split;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.LatentSpace;
import org.specwright.linalg.Matrix;
import org.specwright.model.limits.OutlierLimits;

/** Large sets take paths of their own, which must give what the definitions give. */
class LargeSetsTest {
    /** Three broad bands and noise. */
    private static Matrix simulated(int rows, int points) {
        Random random = new Random(1);
        return Matrix.generate(rows, 3, (i, a) -> random.nextGaussian())
                .times(Matrix.generate(3, points, (a, j) -> Math.sin((a + 1) * j / 9.0)))
                .minus(Matrix.generate(rows, points, (i, j) -> 0.05 * random.nextGaussian()));
    }

    private static double distance(Matrix points, int a, int b) {
        double sum = 0;
        for (int j = 0; j < points.columns(); j++) {
            double difference = points.get(a, j) - points.get(b, j);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    @Test
    void productsSummedInBlocksCountEveryRowOnce() {
        int rows = 70_001;
        Matrix tall = Matrix.generate(rows, 31, (i, j) -> j == 0 ? 1 : i + j);
        double sumOfLast = rows * (rows - 1.0) / 2 + 30.0 * rows;
        double[] pickLast = new double[31];
        pickLast[30] = 1;

        assertEquals(sumOfLast / rows, tall.columnMeans()[30]);
        assertEquals(sumOfLast, tall.columnProducts().get(0, 30));
        assertEquals(sumOfLast, tall.transposedTimes(tall).get(30, 0));
        assertArrayEquals(tall.column(30), tall.times(pickLast));
        assertArrayEquals(
                tall.column(30),
                Arrays.stream(tall.minusRow(pickLast).column(30))
                        .map(value -> value + 1)
                        .toArray());
    }

    @Test
    void nearestNeighboursAcrossBlocksAreThoseOfAFullSearch() {
        Matrix points = simulated(6300, 3);
        Matrix identity = Matrix.generate(3, 3, (i, j) -> i == j ? 1 : 0);
        OutlierLimits.WithDistances fitted =
                OutlierLimits.fit(new LatentSpace(points.columnMeans(), identity, identity), points, 0.05);
        double[] deviations = fitted.limits().scoreDeviations();
        Matrix normalised = Matrix.generate(points.rows(), 3, (i, a) -> points.get(i, a) / deviations[a]);

        for (int row = 0; row < points.rows(); row++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int other = 0; other < points.rows(); other++) {
                nearest = other == row ? nearest : Math.min(nearest, distance(normalised, row, other));
            }
            assertEquals(nearest, fitted.calibration().get(row).nnd(), 1e-12);
            assertEquals(0, fitted.limits().measure(points.row(row)).nnd(), 1e-12);
        }
    }

    @Test
    void kennardStoneOnManyRowsTakesTheFarthestEachTime() {
        int count = 8400;
        Matrix values = simulated(count, 36);
        List<String> names =
                IntStream.range(0, count).mapToObj(row -> "s" + row).toList();
        DataSet data = new DataSet(
                new Spectra(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 36), Signal.ABSORBANCE, names, values), List.of());
        int[] chosen = Role.CALIBRATION.rowsIn(Split.roles(
                data,
                List.of(),
                Call.parse("kennard-stone(validation=0.98)"),
                Optional.empty(),
                Optional.empty(),
                Notes.NONE,
                Progress.NONE));

        // One end of the farthest pair starts the definition's own sequence.
        int next = Arrays.stream(chosen)
                .boxed()
                .max(Comparator.comparingDouble(a -> Arrays.stream(chosen)
                        .mapToDouble(b -> distance(values, a, b))
                        .max()
                        .orElseThrow()))
                .orElseThrow();
        double[] toSet = new double[count];
        Arrays.fill(toSet, Double.POSITIVE_INFINITY);
        BitSet expected = new BitSet();
        while (expected.cardinality() < 168) {
            int taken = next;
            expected.set(taken);
            for (int row = 0; row < count; row++) {
                toSet[row] = Math.min(toSet[row], distance(values, row, taken));
            }
            for (int row = 0; row < count; row++) {
                next = toSet[row] > toSet[next] ? row : next;
            }
        }
        assertArrayEquals(expected.stream().toArray(), chosen);
    }
}
