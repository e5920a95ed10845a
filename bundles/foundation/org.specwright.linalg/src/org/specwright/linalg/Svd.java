package org.specwright.linalg;

import java.util.Arrays;
import org.specwright.linalg.internal.Kernels;

/**
 * The thin singular value decomposition A = U diag(s) Vᵀ.
 *
 * @param left U, with a singular vector in each column
 * @param values s, largest first
 * @param right Vᵀ, with a singular vector in each row
 */
public record Svd(Matrix left, double[] values, Matrix right) {
    public static Svd of(Matrix matrix) {
        if (matrix.rows() == 0 || matrix.columns() == 0 || !Vectors.isFinite(matrix.backingArray())) {
            throw new IllegalArgumentException("Needs a finite matrix with cells, not " + matrix);
        }
        double smaller = Math.min(matrix.rows(), matrix.columns());
        return Kernels.forWork(20 * smaller * matrix.rows() * matrix.columns()).svd(matrix);
    }

    /** The number of singular values that stand clear of rounding error. */
    public int rank() {
        double tolerance = values[0] * Math.max(left.rows(), right.columns()) * Math.ulp(1.0);
        return (int) Arrays.stream(values).filter(value -> value > tolerance).count();
    }

    /** The Moore-Penrose inverse: times b, it gives the shortest least-squares solution of Ax = b. */
    public Matrix pseudoInverse() {
        int rank = rank();
        Matrix scaledLeft = Matrix.generate(rank, left.rows(), (a, i) -> left.get(i, a) / values[a]);
        return right.firstRows(rank).transposedTimes(scaledLeft);
    }
}
