package org.specwright.modelling.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;

/**
 * Finds the nearest of many points. They lie in blocks along their first coordinate, which are searched outward until no
 * nearer point can come. A block holds an array for each coordinate, so that the processor measures many points at once.
 */
final class Neighbours {
    private static final int BLOCK = 1024;

    private record Block(int[] rows, double[][] coordinates) {
        /** No point of the block is nearer than this, squared. */
        double gap(double key) {
            double gap = Math.max(0, Math.max(coordinates[0][0] - key, key - coordinates[0][rows.length - 1]));
            return gap * gap;
        }

        double nearest(double[] point, IntPredicate eligible, double[] squared, double bestSoFar) {
            Arrays.fill(squared, 0);
            for (int a = 0; a < point.length; a++) {
                addSquares(coordinates[a], point[a], squared);
            }
            double best = bestSoFar;
            for (int i = 0; i < rows.length; i++) {
                if (squared[i] < best && eligible.test(rows[i])) {
                    best = squared[i];
                }
            }
            return best;
        }

        private static void addSquares(double[] values, double from, double[] sums) {
            for (int i = 0; i < values.length; i++) {
                sums[i] += (values[i] - from) * (values[i] - from);
            }
        }
    }

    private final List<Block> blocks = new ArrayList<>();

    Neighbours(Matrix points) {
        int[] order = IntStream.range(0, points.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> points.get(row, 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int first = 0; first < order.length; first += BLOCK) {
            int[] rows = Arrays.copyOfRange(order, first, Math.min(order.length, first + BLOCK));
            Matrix own = points.selectRows(rows);
            blocks.add(new Block(
                    rows,
                    IntStream.range(0, own.columns()).mapToObj(own::column).toArray(double[][]::new)));
        }
    }

    /** The distance to the nearest point whose row is {@code eligible}; infinite if there is none. */
    double distance(double[] point, IntPredicate eligible) {
        double[] squared = new double[blocks.get(0).rows().length];
        int start = 0;
        while (start + 1 < blocks.size() && blocks.get(start + 1).coordinates()[0][0] <= point[0]) {
            start++;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int b = start; b < blocks.size() && blocks.get(b).gap(point[0]) < best; b++) {
            best = blocks.get(b).nearest(point, eligible, squared, best);
        }
        for (int b = start - 1; b >= 0 && blocks.get(b).gap(point[0]) < best; b--) {
            best = blocks.get(b).nearest(point, eligible, squared, best);
        }
        return Math.sqrt(best);
    }
}
