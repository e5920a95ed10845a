package org.specwright.modelling.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class LimitsTest {
    /** By hand: θ = 3, 1.04, 1.0008 give h₀ = −0.85; floored, the limit is 3 · (1 + 0.001 · 0.6753)^1000. */
    @Test
    void aNegativeH0IsFlooredSoTheLimitStaysAboveTheMean() {
        assertEquals(5.89, ResidualLimit.of(3, 1.04, 1.0008, 0.05), 0.005);
    }

    @Property(seed = "3", tries = 100)
    void theWalkFindsTheSameNeighbourAsTryingAll(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int dimensions) {
        Random random = new Random(seed);
        Matrix points = Matrix.generate(50, dimensions, (row, a) -> Math.round(4 * random.nextGaussian()));
        double[] probe = points.row(0);

        double nearest = IntStream.range(1, 50)
                .mapToDouble(row -> Vectors.norm(Vectors.minus(points.row(row), probe)))
                .min()
                .orElseThrow();

        assertEquals(nearest, new Neighbours(points).distance(probe, row -> row != 0), 1e-12);
    }
}
