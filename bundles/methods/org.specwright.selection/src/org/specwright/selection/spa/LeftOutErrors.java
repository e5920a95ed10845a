package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.List;
import org.specwright.linalg.Vectors;

/**
 * The errors of leaving out each replicate group, without refitting: (I − H)⁻¹e, where H is the group's block of the
 * hat matrix and e are its residuals. For a row alone that is e / (1 − h).
 */
final class LeftOutErrors {
    /** Nearer to a leverage of 1 than this, the other rows no longer determine the equation. */
    private static final double LEAST_SLACK = 1e-8;

    private final int rows;
    /** 1 − h of each row. */
    private final double[] slack;

    private final int[] alone;
    private final int[][] groups;
    /** (I − H)⁻¹ of each group of several rows. */
    private final double[][] inverses;

    private final double[] work;

    LeftOutErrors(int rows, List<int[]> all) {
        this.rows = rows;
        slack = new double[rows];
        work = new double[rows];
        alone = all.stream()
                .filter(group -> group.length == 1)
                .mapToInt(group -> group[0])
                .toArray();
        groups = all.stream().filter(group -> group.length > 1).toArray(int[][]::new);
        inverses = Arrays.stream(groups)
                .map(group -> new double[group.length * group.length])
                .toArray(double[][]::new);
    }

    /** Back to the intercept alone, where every cell of H is 1/n. */
    void clear() {
        Arrays.fill(slack, 1 - 1.0 / rows);
        for (int g = 0; g < groups.length; g++) {
            int size = groups[g].length;
            Arrays.fill(inverses[g], 1.0 / (rows - size));
            for (int i = 0; i < size; i++) {
                inverses[g][i * size + i]++;
            }
        }
    }

    /** Adds qqᵀ to H, for a unit vector q orthogonal to the earlier ones. Inverses follow by Sherman and Morrison. */
    void add(double[] q) {
        for (int i = 0; i < rows; i++) {
            slack[i] -= q[i] * q[i];
        }
        for (int g = 0; g < groups.length; g++) {
            int size = groups[g].length;
            multiply(g, q);
            double divisor = 1;
            for (int i = 0; i < size; i++) {
                divisor -= work[i] * q[groups[g][i]];
            }
            double factor = divisor > LEAST_SLACK ? 1 / divisor : Double.NaN;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    inverses[g][i * size + j] += factor * work[i] * work[j];
                }
            }
        }
    }

    /** PRESS; infinite if some group cannot be left out. */
    double sumOfSquares(double[] residual) {
        double sum = 0;
        for (int row : alone) {
            if (slack[row] < LEAST_SLACK) {
                return Double.POSITIVE_INFINITY;
            }
            double error = residual[row] / slack[row];
            sum += error * error;
        }
        for (int g = 0; g < groups.length; g++) {
            multiply(g, residual);
            sum += Vectors.dot(work, 0, work, 0, groups[g].length);
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    private void multiply(int g, double[] vector) {
        int[] group = groups[g];
        for (int i = 0; i < group.length; i++) {
            double sum = 0;
            for (int j = 0; j < group.length; j++) {
                sum += inverses[g][i * group.length + j] * vector[group[j]];
            }
            work[i] = sum;
        }
    }
}
