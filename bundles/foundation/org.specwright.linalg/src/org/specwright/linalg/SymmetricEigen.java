package org.specwright.linalg;

import org.specwright.linalg.internal.Kernels;

/**
 * The eigendecomposition of a symmetric matrix.
 *
 * @param values the eigenvalues, largest first
 * @param vectors a unit eigenvector in each row, in the same order; their signs are arbitrary
 */
public record SymmetricEigen(double[] values, Matrix vectors) {
    public static SymmetricEigen of(Matrix symmetric) {
        int size = symmetric.rows();
        if (size == 0 || size != symmetric.columns() || !Vectors.isFinite(symmetric.backingArray())) {
            throw new IllegalArgumentException("Needs a finite square matrix, not " + symmetric);
        }
        return Kernels.forWork(20.0 * size * size * size).eigen(symmetric);
    }
}
