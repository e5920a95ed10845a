package org.specwright.modelling.limits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;

/** Finds the nearest of many points, walking outward along their first coordinate until no nearer one can come. */
final class Neighbours {
    private final int[] order;
    private final Matrix sorted;
    private final double[] keys;

    Neighbours(Matrix points) {
        order = IntStream.range(0, points.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> points.get(row, 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        sorted = points.selectRows(order);
        keys = sorted.column(0);
    }

    /** The distance to the nearest point whose row is {@code eligible}; infinite if there is none. */
    double distance(double[] point, IntPredicate eligible) {
        int found = Arrays.binarySearch(keys, point[0]);
        int start = found >= 0 ? found : -found - 1;
        double upward = walk(point, eligible, start, 1, Double.POSITIVE_INFINITY);
        return Math.sqrt(walk(point, eligible, start - 1, -1, upward));
    }

    private double walk(double[] point, IntPredicate eligible, int start, int step, double bestSoFar) {
        double[] values = sorted.backingArray();
        double best = bestSoFar;
        for (int i = start; i >= 0 && i < keys.length; i += step) {
            double squared = (keys[i] - point[0]) * (keys[i] - point[0]);
            if (squared >= best) {
                break;
            }
            for (int a = 1; a < point.length && squared < best; a++) {
                double difference = values[i * point.length + a] - point[a];
                squared += difference * difference;
            }
            if (squared < best && eligible.test(order[i])) {
                best = squared;
            }
        }
        return best;
    }
}
