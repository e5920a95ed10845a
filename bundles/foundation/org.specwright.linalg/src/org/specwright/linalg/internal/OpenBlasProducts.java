package org.specwright.linalg.internal;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/** The products of {@link Kernels}, shared out among threads in pieces that depend on the shapes alone. */
final class OpenBlasProducts {
    private static final int STRIP = 128;

    /** The rows of A that are in native memory at a time while AᵀA is summed. */
    private static final int SLAB = 2048;

    /** The same for each thread, where the rows are shared out in up to so many parts. */
    private static final int SMALL_SLAB = 384;

    private static final int MOST_PARTS = 8;

    private OpenBlasProducts() {}

    static void multiply(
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

    static void lowerGram(double[] a, boolean transposeFirst, int size, int depth, double[] c) {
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

    private static void forEachStrip(int rows, IntConsumer fromRow) {
        // The strips of a triangle grow downward, so the last are taken first.
        int strips = (rows + STRIP - 1) / STRIP;
        AtomicInteger left = new AtomicInteger(strips);
        IntStream.range(0, strips).parallel().forEach(any -> fromRow.accept(left.decrementAndGet() * STRIP));
    }

    private static int flag(boolean transpose) {
        return transpose ? CblasTrans : CblasNoTrans;
    }
}
