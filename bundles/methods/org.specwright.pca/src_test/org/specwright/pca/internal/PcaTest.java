package org.specwright.pca.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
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
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.spi.Candidates;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class PcaTest {
    private static final Pcr.Settings PCR = new Pcr.Settings(OptionalInt.empty(), 15);

    @Test
    void nineComponentsOfRankThreeAreCappedWithANote() {
        Matrix spectra = noise(10, 3, 1).times(noise(3, 50, 2));
        List<String> notes = new ArrayList<>();
        assertEquals(
                3,
                new Pca()
                        .decompose(spectra, new Pca.Settings(OptionalInt.of(9), false), notes::add)
                        .space()
                        .components());
        assertEquals(List.of("The spectra hold only 3 principal components, not the 9 asked for."), notes);
        assertEquals(
                3, new Pcr().fit(spectra, noise(10, 1, 3).column(0), 9, PCR).count());
    }

    @Test
    void identicalSpectraAreRefused() {
        Matrix same = Matrix.generate(5, 4, (i, j) -> 0.1 * j);
        assertTrue(assertThrows(
                        InputException.class,
                        () -> new Pca().decompose(same, new Pca.Settings(OptionalInt.empty(), false), Notes.NONE))
                .getMessage()
                .startsWith("All spectra are the same"));
    }

    /** y = 10 + 2 x₁ + 3 x₂, and x₁ varies more. */
    @Test
    void regressionTakesComponentsInTheOrderOfTheirVariance() {
        Matrix spectra = Matrix.ofRows(new double[][] {{2, 0}, {-2, 0}, {0, 1}, {0, -1}});
        Candidates candidates = new Pcr().fit(spectra, new double[] {14, 6, 13, 7}, 2, PCR);
        assertArrayEquals(new double[] {12, 15}, candidates.predictAll(new double[] {1, 1}), 1e-12);
        assertArrayEquals(new double[] {2, 3}, candidates.get(2).coefficients().orElseThrow(), 1e-12);
    }

    @Property(seed = "1", tries = 60)
    void theShortCutForLeaveOneOutEqualsRefitting(
            @ForAll @IntRange(min = 3, max = 25) int rows,
            @ForAll @IntRange(min = 2, max = 30) int points,
            @ForAll @IntRange(min = 0, max = 4) int decay,
            @ForAll long seed) {
        Matrix noise = noise(rows, points, seed);
        Matrix spectra = Matrix.generate(rows, points, (i, j) -> 5 + noise.get(i, j) / Math.pow(1 + j, decay));
        double[] y = noise(rows, 1, seed + 1).column(0);
        int most = Math.min(rows - 1, points) - 1;
        Matrix quick = new Pcr()
                .crossValidate(spectra, y, singleRows(rows), most, PCR, Progress.NONE)
                .orElseThrow();
        for (int row = 0; row < rows; row++) {
            int[] rest = Vectors.complement(new int[] {row}, rows);
            double[] refitted = new Pcr()
                    .fit(spectra.selectRows(rest), Vectors.select(y, rest), most, PCR)
                    .predictAll(spectra.row(row));
            assertArrayEquals(refitted, quick.row(row), 1e-6 * Vectors.norm(refitted));
        }
    }

    @Test
    void equalVariancesOrTooFewComponentsAreLeftToRefitting() {
        Matrix square = Matrix.ofRows(new double[][] {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}});
        double[] y = {1, 2, 4, 8};
        assertEquals(Optional.empty(), new Pcr().crossValidate(square, y, singleRows(4), 1, PCR, Progress.NONE));
        assertEquals(
                Optional.empty(), new Pcr().crossValidate(noise(4, 9, 1), y, singleRows(4), 3, PCR, Progress.NONE));
    }

    private static List<int[]> singleRows(int rows) {
        return IntStream.range(0, rows).mapToObj(row -> new int[] {row}).toList();
    }

    private static Matrix noise(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }
}
