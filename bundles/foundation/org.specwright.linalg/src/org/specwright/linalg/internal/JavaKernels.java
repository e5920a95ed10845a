package org.specwright.linalg.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/** Pure Java: for small jobs, and for all of them where OpenBLAS cannot load. */
final class JavaKernels implements Kernels {
    static final JavaKernels INSTANCE = new JavaKernels();

    /** Rows taken together, so that the other operand passes through the cache once per block. */
    private static final int BLOCK = 16;

    private JavaKernels() {}

    @Override
    public void multiply(
            double[] a, boolean transposeA, double[] b, boolean transposeB, int m, int n, int depth, double[] c) {
        double[] left = transposeA ? transposed(a, depth, m) : a;
        double[] right = transposeB ? b : transposed(b, depth, n);
        dotRows(left, right, m, n, depth, false, c);
    }

    @Override
    public void lowerGram(double[] a, boolean transposeFirst, int size, int depth, double[] c) {
        double[] rows = transposeFirst ? transposed(a, depth, size) : a;
        dotRows(rows, rows, size, size, depth, true, c);
    }

    @Override
    public SymmetricEigen eigen(Matrix symmetric) {
        int size = symmetric.rows();
        // One triangle only, as LAPACK reads it: commons-math takes another route at the slightest asymmetry.
        Matrix exact = Matrix.generate(size, size, (i, j) -> symmetric.get(Math.min(i, j), Math.max(i, j)));
        try {
            return eigen(exact, 0);
        } catch (MaxCountExceededException manyZeros) {
            // commons-math tests convergence relative to the diagonal, which fails among eigenvalues near zero.
            return eigen(exact, 2 * Math.sqrt(exact.sumOfSquares()));
        }
    }

    /** Adding a multiple of the identity moves every eigenvalue alike, and leaves the vectors. */
    private static SymmetricEigen eigen(Matrix symmetric, double shift) {
        int size = symmetric.rows();
        EigenDecomposition eigen = new EigenDecomposition(
                toCommons(Matrix.generate(size, size, (i, j) -> symmetric.get(i, j) + (i == j ? shift : 0))));
        return new SymmetricEigen(
                Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> value - shift)
                        .toArray(),
                Matrix.ofRows(eigen.getVT().getData()));
    }

    @Override
    public Svd svd(Matrix matrix) {
        SingularValueDecomposition svd = new SingularValueDecomposition(toCommons(matrix));
        return new Svd(
                Matrix.ofRows(svd.getU().getData()),
                svd.getSingularValues(),
                Matrix.ofRows(svd.getVT().getData()));
    }

    @Override
    public Optional<Matrix> cholesky(int size, double[] symmetric) {
        Matrix exact = Matrix.generate(size, size, (i, j) -> symmetric[Math.max(i, j) * size + Math.min(i, j)]);
        try {
            return Optional.of(Matrix.ofRows(
                    new CholeskyDecomposition(toCommons(exact), 0, 0).getL().getData()));
        } catch (NonPositiveDefiniteMatrixException none) {
            return Optional.empty();
        }
    }

    private static void dotRows(double[] a, double[] b, int m, int n, int depth, boolean lowerOnly, double[] c) {
        IntStream blocks = IntStream.range(0, (m + BLOCK - 1) / BLOCK);
        ((double) m * n * depth > 1e5 ? blocks.parallel() : blocks).forEach(block -> {
            int first = block * BLOCK;
            int end = Math.min(m, first + BLOCK);
            for (int j = 0; j < (lowerOnly ? end : n); j++) {
                for (int i = first; i < end; i++) {
                    c[i * n + j] = Vectors.dot(a, i * depth, b, j * depth, depth);
                }
            }
        });
    }

    private static double[] transposed(double[] values, int rows, int columns) {
        return Matrix.wrap(rows, columns, values).transpose().backingArray();
    }

    private static RealMatrix toCommons(Matrix matrix) {
        return new Array2DRowRealMatrix(
                IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new), false);
    }
}
