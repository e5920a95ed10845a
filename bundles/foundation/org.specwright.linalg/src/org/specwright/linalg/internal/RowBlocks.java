package org.specwright.linalg.internal;

import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Shares the rows of a matrix out among threads. Blocks depend on the shape alone, and so does the rounding. */
public final class RowBlocks {
    /** What is done with the rows of one block. */
    @FunctionalInterface
    public interface Work {
        void on(int block, int fromRow, int toRow);
    }

    /** The cells that one thread takes at a time. */
    private static final int BLOCK_CELLS = 1 << 20;

    private RowBlocks() {}

    public static void forEach(Matrix matrix, Work work) {
        int count = count(matrix);
        long rows = matrix.rows();
        if (count == 1) {
            work.on(0, 0, matrix.rows());
        } else {
            IntStream.range(0, count)
                    .parallel()
                    .forEach(block -> work.on(block, (int) (rows * block / count), (int) (rows * (block + 1) / count)));
        }
    }

    /** For each vector of weights, the weighted sum of the rows. The matrix is passed over once. */
    public static double[][] weightedSums(Matrix matrix, double[]... weights) {
        double[][][] sums = new double[count(matrix)][][];
        forEach(matrix, (block, from, to) -> {
            double[][] own = new double[weights.length][matrix.columns()];
            double[] row = new double[matrix.columns()];
            for (int i = from; i < to; i++) {
                matrix.copyRow(i, row);
                for (int each = 0; each < own.length; each++) {
                    Vectors.addScaled(own[each], weights[each][i], row);
                }
            }
            sums[block] = own;
        });
        for (int block = 1; block < sums.length; block++) {
            for (int each = 0; each < weights.length; each++) {
                Vectors.addScaled(sums[0][each], 1, sums[block][each]);
            }
        }
        return sums[0];
    }

    private static int count(Matrix matrix) {
        return Math.max(1, matrix.backingArray().length / Math.max(BLOCK_CELLS, 64 * matrix.columns()));
    }
}
