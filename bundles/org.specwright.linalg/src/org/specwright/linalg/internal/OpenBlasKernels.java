package org.specwright.linalg.internal;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/**
 * OpenBLAS through JavaCPP. OpenBLAS itself runs on one thread and products are cut into fixed strips, because its own
 * threads would round differently on machines with different numbers of cores.
 */
final class OpenBlasKernels implements Kernels {
    private static final int STRIP = 128;

    /** The rows of A that are in native memory at a time while AᵀA is summed. */
    private static final int SLAB = 2048;

    /** The same for each thread, where the rows are shared out in up to so many parts. */
    private static final int SMALL_SLAB = 384;

    private static final int MOST_PARTS = 8;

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
            return Optional.empty();
        }
    }

    @Override
    public void multiply(
            double[] a, boolean transposeA, double[] b, boolean transposeB, int m, int n, int depth, double[] c) {
        try (DoublePointer right = new DoublePointer(b)) {
            forEachStrip(m, first -> {
                int height = Math.min(STRIP, m - first);
                // Each strip is copied by the thread that multiplies it, and is then still in that core's cache.
                try (DoublePointer left = new DoublePointer((long) height * depth);
                        DoublePointer result = new DoublePointer((long) height * n)) {
                    if (transposeA) {
                        for (int row = 0; row < depth; row++) {
                            left.position((long) row * height).put(a, row * m + first, height);
                        }
                    } else {
                        left.put(a, first * depth, height * depth);
                    }
                    openblas.cblas_dgemm(
                            CblasRowMajor,
                            flag(transposeA),
                            flag(transposeB),
                            height,
                            n,
                            depth,
                            1,
                            left.position(0),
                            transposeA ? height : depth,
                            right,
                            transposeB ? depth : n,
                            0,
                            result,
                            n);
                    result.get(c, first * n, height * n);
                }
            });
        }
    }

    @Override
    public void lowerGram(double[] a, boolean transposeFirst, int size, int depth, double[] c) {
        if (transposeFirst && depth >= 2 * SLAB && size <= SLAB) {
            lowerGramOfTall(a, size, depth, c);
            return;
        }
        int slab = transposeFirst ? Math.min(SLAB, depth) : depth;
        try (DoublePointer source = new DoublePointer((long) slab * size);
                DoublePointer result = new DoublePointer(c)) {
            for (int done = 0; done < depth; done += slab) {
                int part = Math.min(slab, depth - done);
                source.put(a, done * size, part * size);
                addLowerGram(source, transposeFirst, size, part, result);
            }
            result.get(c);
        }
    }

    /** Each thread sums over rows of its own, which OpenBLAS then has to rearrange once, and not for every strip. */
    private static void lowerGramOfTall(double[] a, int size, int depth, double[] c) {
        int parts = Integer.highestOneBit(Math.min(MOST_PARTS, depth / SLAB));
        try (DoublePointer sums = new DoublePointer((long) parts * size * size)) {
            IntStream.range(0, parts)
                    .parallel()
                    .forEach(part -> sumRows(
                            a,
                            size,
                            (int) ((long) depth * part / parts),
                            (int) (depth * (part + 1L) / parts),
                            sums.getPointer((long) part * size * size)));
            double[] row = new double[size];
            for (int part = 0; part < parts; part++) {
                for (int i = 0; i < size; i++) {
                    sums.position(((long) part * size + i) * size).get(row, 0, i + 1);
                    for (int j = 0; j <= i; j++) {
                        c[i * size + j] += row[j];
                    }
                }
            }
        }
    }

    private static void sumRows(double[] a, int size, int from, int to, DoublePointer sum) {
        try (DoublePointer rows = new DoublePointer((long) SMALL_SLAB * size)) {
            for (int first = from; first < to; first += SMALL_SLAB) {
                int count = Math.min(SMALL_SLAB, to - first);
                rows.put(a, first * size, count * size);
                openblas.cblas_dsyrk(
                        CblasRowMajor,
                        CblasLower,
                        CblasTrans,
                        size,
                        count,
                        1,
                        rows,
                        size,
                        first == from ? 0 : 1,
                        sum,
                        size);
            }
        }
    }

    private static void addLowerGram(
            DoublePointer source, boolean transposeFirst, int size, int depth, DoublePointer result) {
        int stride = transposeFirst ? size : depth;
        forEachStrip(size, first -> {
            int height = Math.min(STRIP, size - first);
            long start = transposeFirst ? first : (long) first * depth;
            long corner = (long) first * size;
            // The rectangle left of the diagonal, then the triangle on it.
            openblas.cblas_dgemm(
                    CblasRowMajor,
                    flag(transposeFirst),
                    flag(!transposeFirst),
                    height,
                    first,
                    depth,
                    1,
                    source.getPointer(start),
                    stride,
                    source,
                    stride,
                    1,
                    result.getPointer(corner),
                    size);
            openblas.cblas_dsyrk(
                    CblasRowMajor,
                    CblasLower,
                    flag(transposeFirst),
                    height,
                    depth,
                    1,
                    source.getPointer(start),
                    stride,
                    1,
                    result.getPointer(corner + first),
                    size);
        });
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

    private static void forEachStrip(int rows, IntConsumer fromRow) {
        // The strips of a triangle grow downward, so the last are taken first.
        int strips = (rows + STRIP - 1) / STRIP;
        AtomicInteger left = new AtomicInteger(strips);
        IntStream.range(0, strips).parallel().forEach(any -> fromRow.accept(left.decrementAndGet() * STRIP));
    }

    private static int flag(boolean transpose) {
        return transpose ? CblasTrans : CblasNoTrans;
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
