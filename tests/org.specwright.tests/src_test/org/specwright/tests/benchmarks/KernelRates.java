package org.specwright.tests.benchmarks;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.specwright.linalg.Matrix;

/** Prints the operations per second of the hot kernels, and of OpenBLAS's bare product on every core. */
public final class KernelRates {
    private static final int SIZE = 1000;
    private static final int TALL = 20_000;
    private static final int TABLETS = 650;
    private static final int FOLDS = 256;

    private KernelRates() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        Matrix tall = Matrix.generate(TALL, SIZE, (i, j) -> random.nextDouble());
        Matrix square = tall.firstRows(SIZE);
        Matrix products = Matrix.generate(TABLETS, TABLETS, square::get);
        Matrix directions = products.firstRows(FOLDS);
        Matrix weights = tall.firstRows(20);
        double[] weight = tall.row(0);
        double[] score = tall.column(0);
        double cells = (double) TALL * SIZE;

        time("product", 2.0 * SIZE * SIZE * SIZE, () -> square.times(square));
        time("gram", cells * SIZE, tall::columnProducts);
        time("folds", 2.0 * FOLDS * TABLETS * TABLETS, () -> directions.timesTransposed(products));
        time("scores", 2 * cells * weights.rows(), () -> tall.timesTransposed(weights));
        time("vector", 2 * cells, () -> tall.times(weight));
        time("transposed", 2 * cells, () -> tall.transposedTimes(score));
        timeBareProduct(square);
    }

    private static void timeBareProduct(Matrix square) {
        int cores = Runtime.getRuntime().availableProcessors();
        try (DoublePointer a = new DoublePointer(square.backingArray());
                DoublePointer results = new DoublePointer((long) cores * SIZE * SIZE)) {
            time("bare", 2.0 * cores * SIZE * SIZE * SIZE, () -> {
                IntStream.range(0, cores)
                        .parallel()
                        .forEach(core -> openblas.cblas_dgemm(
                                openblas.CblasRowMajor,
                                openblas.CblasNoTrans,
                                openblas.CblasNoTrans,
                                SIZE,
                                SIZE,
                                SIZE,
                                1,
                                a,
                                SIZE,
                                a,
                                SIZE,
                                0,
                                results.getPointer((long) core * SIZE * SIZE),
                                SIZE));
                return results;
            });
        }
    }

    private static void time(String name, double operations, Supplier<?> kernel) {
        Stopwatch.time(name, 1.5, 0.5, kernel);
        Stopwatch.print(name + "-operations", operations);
    }
}
