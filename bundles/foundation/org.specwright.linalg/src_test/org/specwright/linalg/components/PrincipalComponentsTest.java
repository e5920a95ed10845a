package org.specwright.linalg.components;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.linalg.Matrix;

class PrincipalComponentsTest {
    @ParameterizedTest
    @CsvSource({"12,30", "30,12", "200,150"})
    void componentsAreRecoveredOverNineOrdersOfMagnitude(int rows, int columns) {
        double[] singular = {1, 1e-2, 1e-3, 1e-6, 1e-9};
        for (int count : new int[] {3, 5}) {
            PrincipalComponents found = PrincipalComponents.first(withSingularValues(rows, columns, singular), count);
            assertEquals(count, found.count());
            for (int a = 0; a < count; a++) {
                double agreement = 0;
                for (int j = 0; j < columns; j++) {
                    agreement += found.loadings().get(a, j) * cosine(a, j, columns);
                }
                assertEquals(1, Math.abs(agreement), 1e-9);
                assertEquals(1, Math.sqrt(found.scores().columnProducts().get(a, a)) / singular[a], 1e-6);
            }
        }
    }

    @Test
    void theFewestComponentsThatReachAShareAreKept() {
        Matrix data = withSingularValues(10, 20, Math.sqrt(80), Math.sqrt(15), Math.sqrt(5));
        assertEquals(1, PrincipalComponents.explaining(data, 0.79).count());
        assertEquals(2, PrincipalComponents.explaining(data, 0.95).count());
        assertEquals(3, PrincipalComponents.explaining(data, 0.96).count());
        assertArrayEquals(
                new double[] {0.8, 0.15, 0.05},
                PrincipalComponents.explaining(data, 0.5).explained(),
                1e-12);
    }

    @Test
    void roundingErrorOfALargeOffsetIsNoComponent() {
        Matrix data = withSingularValues(10, 50, 3, 2, 1);
        assertEquals(
                3,
                PrincipalComponents.first(Matrix.generate(10, 50, (i, j) -> 1e6 + data.get(i, j)), 9)
                        .count());
        assertEquals(
                0,
                PrincipalComponents.first(Matrix.generate(7, 5, (i, j) -> 0.1 * j), 2)
                        .count());
    }

    @Test
    void theLargestLoadingIsPositiveInAnyOrderOfTheRows() {
        double[][] rows = {{3, -4}, {-3, 4}};
        assertArrayEquals(
                new double[] {-0.6, 0.8},
                PrincipalComponents.first(Matrix.ofRows(rows), 1).loadings().row(0),
                1e-12);
        PrincipalComponents swapped = PrincipalComponents.first(Matrix.ofRows(rows[1], rows[0]), 1);
        assertArrayEquals(new double[] {5, -5}, swapped.scores().column(0), 1e-12);
    }

    /** Cosines are orthonormal and have mean zero, so they are the singular vectors. */
    private static Matrix withSingularValues(int rows, int columns, double... singular) {
        return Matrix.generate(
                rows,
                columns,
                (i, j) -> IntStream.range(0, singular.length)
                        .mapToDouble(a -> singular[a] * cosine(a, i, rows) * cosine(a, j, columns))
                        .sum());
    }

    private static double cosine(int component, int index, int length) {
        return Math.sqrt(2.0 / length) * Math.cos(Math.PI * (component + 1) * (index + 0.5) / length);
    }
}
