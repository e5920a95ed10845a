package org.specwright.model.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.core.spi.LatentSpace;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;

class LimitsTest {
    /** By hand: θ = 3, 1.04, 1.0008 give h₀ = −0.85; floored, the limit is 3 · (1 + 0.001 · 0.6753)^1000. */
    @Test
    void aNegativeH0IsFlooredSoTheLimitStaysAboveTheMean() {
        assertEquals(5.89, ResidualLimit.of(3, 1.04, 1.0008, 0.05), 0.005);
    }

    /** Tall and wide, on a large offset, and with residuals from the size of the signal down to its fifth digit. */
    @Property(seed = "4", tries = 150)
    void qAndItsLimitAreThoseOfTheResidualsThemselves(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 60) int rows,
            @ForAll @IntRange(min = 0, max = 5) int noiseDigits) {
        Random random = new Random(seed);
        Matrix signal = gaussian(rows, 2, random).times(gaussian(2, 20, random));
        Matrix spectra = Matrix.generate(
                rows, 20, (i, j) -> 1e4 + signal.get(i, j) + Math.pow(10, -noiseDigits) * random.nextGaussian());
        Matrix centred = spectra.minusRow(spectra.columnMeans());
        // As in PLS, the weights are not the loadings.
        Matrix weights = gaussian(2, 20, random);
        Matrix scores = centred.timesTransposed(weights);
        Matrix loadings = Svd.of(scores).pseudoInverse().times(centred);
        Matrix residuals = centred.minus(scores.times(loadings));
        double[] singular = Svd.of(residuals).values();
        double[] theta = IntStream.of(1, 2, 3)
                .mapToDouble(power -> Arrays.stream(singular)
                        .map(value -> Math.pow(value * value / (rows - 1), power))
                        .sum())
                .toArray();

        OutlierLimits.WithDistances fitted =
                OutlierLimits.fit(new LatentSpace(spectra.columnMeans(), weights, loadings), spectra, 0.05);

        assertEquals(1, fitted.limits().qLimit() / ResidualLimit.of(theta[0], theta[1], theta[2], 0.05), 1e-8);
        double[] last = residuals.row(rows - 1);
        assertEquals(1, fitted.calibration().get(rows - 1).q() / Vectors.dot(last, last), 1e-8);
    }

    /** Some points tie, and some differ by less than single precision can tell. */
    @Property(seed = "3", tries = 100)
    void theSearchFindsTheSameNeighbourAsTryingAll(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int dimensions,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = 0, max = 9) int sharedDigits) {
        Random random = new Random(seed);
        Matrix points = Matrix.generate(
                150,
                dimensions,
                (row, a) -> Math.pow(10, exponent) * (Math.pow(10, sharedDigits) + random.nextInt(40)));
        int[] groupOf = IntStream.range(0, 150).map(row -> row / 3).toArray();

        double[] found = new Neighbours(points).outsideGroups(groupOf);

        for (int probe : Vectors.indices(150)) {
            double nearest = IntStream.range(0, 150)
                    .filter(row -> groupOf[row] != groupOf[probe])
                    .mapToDouble(row -> Vectors.norm(Vectors.minus(points.row(row), points.row(probe))))
                    .min()
                    .orElseThrow();
            assertEquals(nearest, found[probe], 1e-14 * nearest);
        }
    }

    private static Matrix gaussian(int rows, int columns, Random random) {
        return Matrix.generate(rows, columns, (row, column) -> random.nextGaussian());
    }
}
