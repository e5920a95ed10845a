package org.specwright.pls.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Regression;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class PlsTest {
    private static final Pls PLS = new Pls();
    private static final Pls.Settings SETTINGS = new Pls.Settings(OptionalInt.empty(), 15);

    @Property(seed = "11", tries = 200)
    void theShortCutEqualsRefitting(
            @ForAll @IntRange(min = 12, max = 40) int rows,
            @ForAll @IntRange(min = 4, max = 60) int points,
            @ForAll @IntRange(min = 2, max = 40) int foldCount,
            @ForAll long seed) {
        Random random = new Random(seed);
        Matrix x = Matrix.generate(rows, points, (row, point) -> 5 + random.nextGaussian() / (1 + point));
        double[] y = IntStream.range(0, rows)
                .mapToDouble(row -> 100 + x.get(row, 1) + random.nextGaussian())
                .toArray();
        List<int[]> folds = folds(rows, Math.min(rows, foldCount));

        Matrix quick =
                PLS.crossValidate(x, y, folds, 4, SETTINGS, Progress.NONE).orElseThrow();

        assertArrayEquals(refit(x, y, folds, 4), quick.backingArray(), 1e-8);
    }

    @Property(seed = "12", tries = 200)
    void onIllConditionedSpectraTheShortCutIsRightOrDeclines(
            @ForAll @IntRange(min = 14, max = 30) int rows,
            @ForAll @IntRange(min = 10, max = 40) int points,
            @ForAll @IntRange(min = 1, max = 14) int noiseDigits,
            @ForAll long seed) {
        Random random = new Random(seed);
        Matrix signal = gaussian(rows, 3, random).times(gaussian(3, points, random));
        Matrix x = Matrix.generate(
                rows,
                points,
                (row, point) -> signal.get(row, point) + Math.pow(10, -noiseDigits) * random.nextGaussian());
        double[] y = gaussian(1, rows, random).row(0);
        List<int[]> folds = folds(rows, rows);

        Optional<Matrix> quick = PLS.crossValidate(x, y, folds, 7, SETTINGS, Progress.NONE);

        assertTrue(quick.isPresent() || noiseDigits > 3);
        quick.ifPresent(predicted -> assertArrayEquals(refit(x, y, folds, 7), predicted.backingArray(), 1e-4));
    }

    @Test
    void moreFoldsThanOneBatchHoldsStillEqualRefitting() {
        Random random = new Random(3);
        Matrix x = gaussian(300, 6, random);
        double[] y = gaussian(1, 300, random).row(0);

        assertEqualsRefitting(x, y, folds(300, 300), 3, 1e-10);
    }

    /** Several batches from XᵀX and from XXᵀ, rotated spectra, and folds that are shared out at every component. */
    @Test
    void everyPathForLargeJobsEqualsRefittingOnALargeOffset() {
        int[][] rowsPointsFoldsComponents = {{300, 6, 300, 3}, {70, 80, 70, 4}, {300, 9, 300, 7}, {600, 8, 5, 4}};
        for (int[] shape : rowsPointsFoldsComponents) {
            Random random = new Random(3);
            Matrix x = Matrix.generate(shape[0], shape[1], (row, point) -> 1e5 + random.nextGaussian());
            double[] y = gaussian(1, shape[0], random).row(0);

            assertEqualsRefitting(x, y, folds(shape[0], shape[2]), shape[3], 1e-9);
        }
    }

    private static void assertEqualsRefitting(Matrix x, double[] y, List<int[]> folds, int most, double tolerance) {
        assertArrayEquals(
                refit(x, y, folds, most),
                PLS.crossValidate(x, y, folds, most, SETTINGS, Progress.NONE)
                        .orElseThrow()
                        .backingArray(),
                tolerance,
                Arrays.toString(new int[] {x.rows(), x.columns(), folds.size(), most}));
    }

    @Test
    void withEveryComponentItRecoversAnExactLinearRelation() {
        Matrix x = gaussian(12, 3, new Random(1));
        double[] y = Arrays.stream(x.times(new double[] {2, -1, 0.5}))
                .map(value -> value + 7)
                .toArray();

        Regression regression = PLS.fit(x, y, 3, SETTINGS).get(3);

        assertArrayEquals(new double[] {2, -1, 0.5}, regression.coefficients().orElseThrow(), 1e-12);
        assertEquals(7, regression.predict(new double[3]), 1e-12);
    }

    @Test
    void itStopsAtTheRankOfTheSpectra() {
        Random random = new Random(2);
        Matrix x = gaussian(10, 3, random).times(gaussian(3, 50, random));

        assertEquals(3, PLS.fit(x, gaussian(1, 10, random).row(0), 9, SETTINGS).count());
    }

    @Test
    void identicalSpectraAreRefused() {
        Matrix x = Matrix.generate(5, 4, (row, point) -> 0.1 * point);

        assertThrows(InputException.class, () -> PLS.fit(x, new double[] {1, 2, 3, 4, 5}, 2, SETTINGS));
    }

    private static double[] refit(Matrix x, double[] y, List<int[]> folds, int most) {
        double[] predicted = new double[y.length * most];
        for (int[] heldOut : folds) {
            int[] rest = Vectors.complement(heldOut, y.length);
            Candidates candidates = PLS.fit(x.selectRows(rest), Vectors.select(y, rest), most, SETTINGS);
            for (int row : heldOut) {
                for (int k = 1; k <= most; k++) {
                    predicted[row * most + k - 1] =
                            candidates.get(Math.min(k, candidates.count())).predict(x.row(row));
                }
            }
        }
        return predicted;
    }

    private static List<int[]> folds(int rows, int count) {
        return IntStream.range(0, count)
                .mapToObj(fold -> IntStream.range(0, rows)
                        .filter(row -> row % count == fold)
                        .toArray())
                .toList();
    }

    private static Matrix gaussian(int rows, int columns, Random random) {
        return Matrix.generate(rows, columns, (row, column) -> random.nextGaussian());
    }
}
