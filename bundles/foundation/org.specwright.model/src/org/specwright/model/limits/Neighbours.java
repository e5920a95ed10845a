package org.specwright.model.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;

/**
 * Finds the nearest of many points. They lie in blocks along their first coordinate, which are searched outward, and
 * skipped if they can hold no nearer point.
 */
final class Neighbours {
    private static final int BLOCK = 2048;

    /** The points that search a block in turn, while it is in the processor's cache. */
    private static final int TOGETHER = 64;

    private final Matrix points;
    private final int[] order;
    private final List<PointBlock> blocks = new ArrayList<>();

    Neighbours(Matrix points) {
        this.points = points;
        double[] keys = points.column(0);
        order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> keys[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int first = 0; first < order.length; first += BLOCK) {
            blocks.add(new PointBlock(points, ordered(first, BLOCK)));
        }
    }

    Matrix points() {
        return points;
    }

    double distance(double[] point) {
        return distances(new double[][] {point}, List.of(row -> true))[0];
    }

    /** For each of the points themselves, the distance to the nearest of another group; infinite if there is none. */
    double[] outsideGroups(int[] groupOf) {
        double[] nearest = new double[order.length];
        IntStream.rangeClosed(0, (order.length - 1) / TOGETHER).parallel().forEach(party -> {
            int[] rows = ordered(party * TOGETHER, TOGETHER);
            double[] found = distances(
                    Arrays.stream(rows).mapToObj(points::row).toArray(double[][]::new),
                    Arrays.stream(rows)
                            .<IntPredicate>mapToObj(row -> other -> groupOf[other] != groupOf[row])
                            .toList());
            IntStream.range(0, rows.length).forEach(i -> nearest[rows[i]] = found[i]);
        });
        return nearest;
    }

    private double[] distances(double[][] from, List<IntPredicate> eligible) {
        float[] room = new float[Math.min(BLOCK, order.length)];
        double[] best = new double[from.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        int start = 0;
        while (start + 1 < blocks.size() && blocks.get(start + 1).leastKey() <= from[0][0]) {
            start++;
        }
        for (int step = 0; step < 2 * blocks.size(); step++) {
            int index = step % 2 == 0 ? start - step / 2 : start + (step + 1) / 2;
            for (int i = 0; index >= 0 && index < blocks.size() && i < from.length; i++) {
                if (blocks.get(index).gap(from[i][0]) < best[i]) {
                    best[i] = blocks.get(index).nearest(from[i], eligible.get(i), room, best[i]);
                }
            }
        }
        Arrays.setAll(best, i -> Math.sqrt(best[i]));
        return best;
    }

    private int[] ordered(int first, int most) {
        return Arrays.copyOfRange(order, first, Math.min(order.length, first + most));
    }
}
