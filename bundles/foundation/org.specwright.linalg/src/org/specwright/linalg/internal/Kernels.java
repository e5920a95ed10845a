package org.specwright.linalg.internal;

import java.util.Optional;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;

/** The heavy operations, on row-major arrays. */
public interface Kernels {
    /** Below this many multiplications, loading OpenBLAS and copying to it cost more than they save. */
    double NATIVE_FROM = 5e5;

    /** Chooses by size alone, so that the same job always takes the same path and gives the same bits. */
    static Kernels forWork(double multiplications) {
        Kernels java = JavaKernels.INSTANCE;
        return multiplications < NATIVE_FROM ? java : OpenBlasKernels.load().orElse(java);
    }

    /** Writes the m × n product of a (m × depth) and b (depth × n), each stored transposed if so marked, to zeroed c. */
    void multiply(double[] a, boolean transposeA, double[] b, boolean transposeB, int m, int n, int depth, double[] c);

    /** Writes at least the lower triangle of AAᵀ, or of AᵀA if {@code transposeFirst}, to zeroed c. */
    void lowerGram(double[] a, boolean transposeFirst, int size, int depth, double[] c);

    SymmetricEigen eigen(Matrix symmetric);

    Svd svd(Matrix matrix);

    /** A matrix whose lower triangle is the Cholesky factor, if there is one. The cells are read there too, and used up. */
    Optional<Matrix> cholesky(int size, double[] symmetric);
}
