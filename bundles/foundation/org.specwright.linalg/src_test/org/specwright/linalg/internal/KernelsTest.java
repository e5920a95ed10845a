package org.specwright.linalg.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;

class KernelsTest {
    private static List<Kernels> both() {
        return Stream.concat(Stream.of(JavaKernels.INSTANCE), OpenBlasKernels.load().stream())
                .toList();
    }

    private static Matrix random(int rows, int columns, long seed) {
        return Matrix.wrap(
                rows,
                columns,
                new Random(seed).doubles((long) rows * columns, -1, 1).toArray());
    }

    private static Matrix textbookProduct(Matrix a, Matrix b) {
        return Matrix.generate(a.rows(), b.columns(), (i, j) -> {
            double sum = 0;
            for (int k = 0; k < a.columns(); k++) {
                sum += a.get(i, k) * b.get(k, j);
            }
            return sum;
        });
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void largeJobsGoToOpenBlasUnlessItIsSwitchedOff() {
        assertTrue(Kernels.forWork(1e9) instanceof OpenBlasKernels);
        System.setProperty("specwright.openblas", "off");
        try {
            assertSame(JavaKernels.INSTANCE, Kernels.forWork(1e9));
        } finally {
            System.clearProperty("specwright.openblas");
        }
    }

    @Property(tries = 40, seed = "1")
    void productsEqualTheTextbookLoop(
            @ForAll @IntRange(min = 1, max = 300) int m,
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(min = 1, max = 40) int depth,
            @ForAll boolean transposeA,
            @ForAll boolean transposeB) {
        Matrix a = random(m, depth, 1);
        Matrix b = random(depth, n, 2);
        double[] storedA = (transposeA ? a.transpose() : a).backingArray();
        double[] storedB = (transposeB ? b.transpose() : b).backingArray();
        for (Kernels kernels : both()) {
            double[] product = new double[m * n];
            kernels.multiply(storedA, transposeA, storedB, transposeB, m, n, depth, product);
            assertArrayEquals(textbookProduct(a, b).backingArray(), product, 1e-12);
        }
    }

    @Property(tries = 20, seed = "2")
    void gramMatricesEqualTheTextbookLoop(
            @ForAll @IntRange(min = 1, max = 300) int size,
            @ForAll @IntRange(min = 1, max = 30) int depth,
            @ForAll boolean transposeFirst) {
        Matrix a = random(size, depth, 3);
        Matrix expected = textbookProduct(a, a.transpose());
        for (Kernels kernels : both()) {
            double[] gram = new double[size * size];
            kernels.lowerGram((transposeFirst ? a.transpose() : a).backingArray(), transposeFirst, size, depth, gram);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    assertEquals(expected.get(i, j), gram[i * size + j], 1e-12);
                }
            }
        }
    }

    @Test
    void eigenvaluesComeLargestFirstWithTheirVectorsInRows() {
        Matrix symmetric = Matrix.ofRows(new double[] {2, 0, 0}, new double[] {0, 3, 4}, new double[] {0, 4, 9});
        for (Kernels kernels : both()) {
            SymmetricEigen eigen = kernels.eigen(symmetric);
            assertArrayEquals(new double[] {11, 2, 1}, eigen.values(), 1e-12);
            assertEquals(2, eigen.vectors().get(0, 2) / eigen.vectors().get(0, 1), 1e-12);
            assertEquals(1, Math.abs(eigen.vectors().get(1, 0)), 1e-12);
        }
    }

    @Property(tries = 30, seed = "3")
    void thePseudoInverseOfALowRankMatrixReproducesIt(
            @ForAll @IntRange(min = 3, max = 30) int rows, @ForAll @IntRange(min = 3, max = 30) int columns) {
        Matrix a = textbookProduct(random(rows, 2, 4), random(2, columns, 5));
        for (Kernels kernels : both()) {
            Svd svd = kernels.svd(a);
            assertEquals(2, svd.rank());
            assertArrayEquals(
                    a.backingArray(), a.times(svd.pseudoInverse()).times(a).backingArray(), 1e-10);
        }
    }
}
