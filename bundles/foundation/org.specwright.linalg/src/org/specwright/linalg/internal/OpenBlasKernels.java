package org.specwright.linalg.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.status.OpenBlas;

/**
 * OpenBLAS through JavaCPP. It runs on one thread, because its own threads would round differently on machines with
 * different numbers of cores.
 */
final class OpenBlasKernels implements Kernels {
    /** Loads the native library when first asked. */
    private static final class Library {
        static final Optional<Kernels> KERNELS = open();
    }

    private OpenBlasKernels() {}

    /** Empty where the native library cannot load, or the property {@code specwright.openblas} is {@code off}. */
    static Optional<Kernels> load() {
        return "off".equals(System.getProperty("specwright.openblas")) ? Optional.empty() : Library.KERNELS;
    }

    private static Optional<Kernels> open() {
        try {
            // JavaCPP otherwise reads the process's size at each allocation, and refuses past a multiple of the heap.
            System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxPhysicalBytes", "0");
            System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxBytes", "0");
            Loader.load(openblas.class);
            org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads(1);
            return Optional.of(new OpenBlasKernels());
        } catch (LinkageError | RuntimeException unavailable) {
            OpenBlas.failedToLoad(unavailable);
            return Optional.empty();
        }
    }

    @Override
    public void multiply(
            double[] a, boolean transposeA, double[] b, boolean transposeB, int m, int n, int depth, double[] c) {
        OpenBlasProducts.multiply(a, transposeA, b, transposeB, m, n, depth, c);
    }

    @Override
    public void lowerGram(double[] a, boolean transposeFirst, int size, int depth, double[] c) {
        OpenBlasProducts.lowerGram(a, transposeFirst, size, depth, c);
    }

    @Override
    public SymmetricEigen eigen(Matrix symmetric) {
        int size = symmetric.rows();
        double[] vectors = symmetric.backingArray().clone();
        double[] ascending = new double[size];
        // In column-major order LAPACK's eigenvectors are our rows, and nothing is transposed.
        check(openblas.LAPACKE_dsyevd(
                openblas.LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', size, vectors, size, ascending));
        int[] reversed = IntStream.range(0, size).map(i -> size - 1 - i).toArray();
        return new SymmetricEigen(
                Vectors.select(ascending, reversed),
                Matrix.wrap(size, size, vectors).selectRows(reversed));
    }

    @Override
    public Svd svd(Matrix matrix) {
        int m = matrix.rows();
        int n = matrix.columns();
        int k = Math.min(m, n);
        double[] left = new double[m * k];
        double[] values = new double[k];
        double[] right = new double[k * n];
        double[] scratch = matrix.backingArray().clone();
        check(openblas.LAPACKE_dgesdd(
                openblas.LAPACK_ROW_MAJOR, (byte) 'S', m, n, scratch, n, values, left, k, right, n));
        return new Svd(Matrix.wrap(m, k, left), values, Matrix.wrap(k, n, right));
    }

    @Override
    public Optional<Matrix> cholesky(int size, double[] symmetric) {
        // LAPACK's upper triangle in column-major order is our lower one.
        int status = openblas.LAPACKE_dpotrf(openblas.LAPACK_COL_MAJOR, (byte) 'U', size, symmetric, size);
        if (status > 0) {
            return Optional.empty();
        }
        check(status);
        return Optional.of(Matrix.wrap(size, size, symmetric));
    }

    private static void check(int status) {
        if (status == openblas.LAPACK_WORK_MEMORY_ERROR || status == openblas.LAPACK_TRANSPOSE_MEMORY_ERROR) {
            throw new OutOfMemoryError("LAPACK found no room for a decomposition");
        }
        if (status != 0) {
            throw new ArithmeticException("The decomposition failed with LAPACK status " + status);
        }
    }
}
