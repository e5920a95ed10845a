package org.specwright.mlr.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regression;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class MlrTest {
    private static final NoSettings NONE = new NoSettings();

    /** By hand: the slope is Sxy / Sxx = 6 / 10, through the means 3 and 4. */
    @Test
    void oneVariableGivesTheLeastSquaresLine() {
        Regression line = fit(Matrix.wrap(5, 1, new double[] {1, 2, 3, 4, 5}), 2, 4, 5, 4, 5);
        assertArrayEquals(new double[] {0.6}, line.coefficients().orElseThrow(), 1e-12);
        assertEquals(2.2, line.predict(new double[] {0}), 1e-12);
    }

    @Test
    void variablesOfVeryDifferentSizesAreNotTakenForCollinear() {
        Matrix noise = noise(9, 2, 1);
        Matrix spectra = Matrix.generate(9, 2, (i, j) -> noise.get(i, j) * (j == 0 ? 1e8 : 1e-8));
        double[] slopes =
                fit(spectra, noise.times(new double[] {2, 3})).coefficients().orElseThrow();
        assertEquals(2e-8, slopes[0], 1e-18);
        assertEquals(3e8, slopes[1], 1e-2);
    }

    @Test
    void scoresAreUncorrelatedAndLeaveNoResidual() {
        Matrix spectra = noise(12, 3, 1).times(noise(3, 3, 2));
        LatentSpace space = fit(spectra, noise(12, 1, 3).column(0)).space();
        Matrix products =
                spectra.minusRow(space.mean()).timesTransposed(space.weights()).columnProducts();
        assertArrayEquals(
                new double[3], new double[] {products.get(0, 1), products.get(0, 2), products.get(1, 2)}, 1e-12);
        double[] other = {5, -7, 9};
        assertArrayEquals(new double[3], space.residual(other, space.scores(other)), 1e-12);
    }

    @Test
    void tooManyCollinearOrConstantVariablesAreRefusedWithARemedy() {
        assertRefused("4 spectra for 4 variables", noise(4, 4, 1));
        assertRefused("only 2 directions", noise(10, 2, 1).times(noise(2, 3, 2)));
        assertRefused("variable 2 of 2", Matrix.generate(7, 2, (i, j) -> j == 0 ? i : 0.1));
    }

    @Property(seed = "1", tries = 50)
    void theHatMatrixEqualsRefitting(
            @ForAll @IntRange(min = 1, max = 8) int variables,
            @ForAll @IntRange(min = 4, max = 20) int spare,
            @ForAll long seed) {
        int rows = variables + spare;
        Matrix spectra = noise(rows, variables, seed);
        double[] y = noise(rows, 1, seed + 1).column(0);
        Matrix quick = leaveOneOut(spectra, y).orElseThrow();
        for (int row = 0; row < rows; row++) {
            int[] rest = Vectors.complement(new int[] {row}, rows);
            assertEquals(
                    fit(spectra.selectRows(rest), Vectors.select(y, rest)).predict(spectra.row(row)),
                    quick.get(row, 0),
                    1e-8);
        }
    }

    @Test
    void aRowThatAloneDecidesACoefficientIsLeftToRefitting() {
        assertEquals(Optional.empty(), leaveOneOut(Matrix.wrap(4, 1, new double[] {0, 0, 0, 1}), 1, 2, 3, 4));
    }

    private static void assertRefused(String reason, Matrix spectra) {
        String message = assertThrows(InputException.class, () -> fit(spectra, new double[spectra.rows()]))
                .getMessage();
        assertTrue(message.contains(reason) && message.contains("use pls or pcr"), message);
    }

    private static Optional<Matrix> leaveOneOut(Matrix spectra, double... y) {
        List<int[]> folds =
                IntStream.range(0, y.length).mapToObj(row -> new int[] {row}).toList();
        return new Mlr().crossValidate(spectra, y, folds, 1, NONE, Progress.NONE);
    }

    private static Regression fit(Matrix spectra, double... y) {
        return new Mlr().fit(spectra, y, 1, NONE).get(1);
    }

    private static Matrix noise(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }
}
