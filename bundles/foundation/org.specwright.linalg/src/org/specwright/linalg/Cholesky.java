package org.specwright.linalg;

import java.util.Optional;
import org.specwright.linalg.internal.Kernels;

/** The factor L of a symmetric, positive definite matrix A = LLᵀ. It solves a system far sooner than its eigenvalues do. */
public final class Cholesky {
    private final Matrix lower;

    private Cholesky(Matrix lower) {
        this.lower = lower;
    }

    /** That of A + shift · I. Absent where that matrix is not positive definite, as far as rounding can tell. */
    public static Optional<Cholesky> of(Matrix symmetric, double shift) {
        int size = symmetric.rows();
        if (size == 0 || size != symmetric.columns() || !Vectors.isFinite(symmetric.backingArray())) {
            throw new IllegalArgumentException("Needs a finite square matrix, not " + symmetric);
        }
        double[] cells = symmetric.backingArray().clone();
        for (int i = 0; i < size; i++) {
            cells[i * size + i] += shift;
        }
        return Kernels.forWork((double) size * size * size)
                .cholesky(size, cells)
                .map(Cholesky::new);
    }

    /** The x for which Ax = b. */
    public double[] solve(double[] b) {
        int size = lower.rows();
        if (b.length != size) {
            throw new IllegalArgumentException("Sizes differ: " + size + " and " + b.length);
        }
        double[] cells = lower.backingArray();
        double[] x = b.clone();
        for (int i = 0; i < size; i++) {
            x[i] = (x[i] - Vectors.dot(cells, i * size, x, 0, i)) / cells[i * size + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= cells[i * size + i];
            for (int j = 0; j < i; j++) {
                x[j] -= cells[i * size + j] * x[i];
            }
        }
        return x;
    }
}
