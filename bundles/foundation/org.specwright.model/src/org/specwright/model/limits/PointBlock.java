package org.specwright.model.limits;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Some points, in the order of their first coordinate. All are measured roughly, in single precision and many at once,
 * and only those that may be the nearest are then measured exactly.
 */
final class PointBlock {
    /** The coordinates that one pass over the points adds. */
    private static final int AT_ONCE = 4;

    private static final double ROUNDING = Math.ulp(1.0f);

    private final Matrix points;
    private final int[] rows;
    /** An array for each coordinate, and arrays of zeros up to a multiple of {@link #AT_ONCE}. */
    private final float[][] rough;

    PointBlock(Matrix points, int[] rows) {
        this.points = points;
        this.rows = rows;
        rough = new float[(points.columns() + AT_ONCE - 1) / AT_ONCE * AT_ONCE][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int a = 0; a < points.columns(); a++) {
                rough[a][i] = (float) points.get(rows[i], a);
            }
        }
    }

    double leastKey() {
        return points.get(rows[0], 0);
    }

    /** No point of the block is nearer than this, squared. */
    double gap(double key) {
        double gap = Math.max(0, Math.max(leastKey() - key, key - points.get(rows[rows.length - 1], 0)));
        return gap * gap;
    }

    /**
     * The squared distance to the nearest eligible row, or {@code bestSoFar} if that is less.
     *
     * @param squared room for a number for each row
     */
    double nearest(double[] point, IntPredicate eligible, float[] squared, double bestSoFar) {
        Arrays.fill(squared, 0);
        for (int a = 0; a < rough.length; a += AT_ONCE) {
            addSquares(point, a, squared);
        }
        double length = Vectors.norm(point);
        double best = bestSoFar;
        float bound = roughBound(best, length);
        for (int i = nextWithin(bound, squared, 0); i < rows.length; i = nextWithin(bound, squared, i + 1)) {
            double exact = squaredDistance(point, rows[i]);
            if (exact < best && eligible.test(rows[i])) {
                best = exact;
                bound = roughBound(best, length);
            }
        }
        return best;
    }

    /** The most that rounding can make of a smaller squared distance from a point of this length. */
    private float roughBound(double squared, double length) {
        double distance = Math.sqrt(squared);
        double widened = distance + ROUNDING * (2 * length + distance);
        return (float) (widened * widened * (1 + (rough.length + 8) * ROUNDING)) + Float.MIN_NORMAL;
    }

    private int nextWithin(float bound, float[] squared, int from) {
        for (int i = from; i < rows.length; i++) {
            if (!(squared[i] > bound)) {
                return i;
            }
        }
        return rows.length;
    }

    private void addSquares(double[] point, int first, float[] sums) {
        float[] w = rough[first];
        float[] x = rough[first + 1];
        float[] y = rough[first + 2];
        float[] z = rough[first + 3];
        float atW = coordinate(point, first);
        float atX = coordinate(point, first + 1);
        float atY = coordinate(point, first + 2);
        float atZ = coordinate(point, first + 3);
        for (int i = 0; i < w.length; i++) {
            float dw = w[i] - atW;
            float dx = x[i] - atX;
            float dy = y[i] - atY;
            float dz = z[i] - atZ;
            sums[i] += dw * dw + dx * dx + (dy * dy + dz * dz);
        }
    }

    private static float coordinate(double[] point, int index) {
        return index < point.length ? (float) point[index] : 0;
    }

    private double squaredDistance(double[] point, int row) {
        double sum = 0;
        for (int a = 0; a < point.length; a++) {
            double difference = points.get(row, a) - point[a];
            sum += difference * difference;
        }
        return sum;
    }
}
