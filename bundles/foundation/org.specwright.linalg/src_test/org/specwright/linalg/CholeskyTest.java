package org.specwright.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    /** The larger one goes to LAPACK. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 120})
    void itFindsTheVectorThatGaveTheRightHandSide(int size) {
        Random random = new Random(1);
        Matrix symmetric =
                Matrix.generate(size, 3, (row, column) -> random.nextGaussian()).rowProducts();
        double[] x = random.doubles(size).toArray();
        double[] b = symmetric.times(x);
        Vectors.addScaled(b, 0.5, x);

        assertArrayEquals(x, Cholesky.of(symmetric, 0.5).orElseThrow().solve(b), 1e-11);
        assertTrue(Cholesky.of(symmetric, -1000).isEmpty());
    }
}
