package org.specwright.tests;

import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;

/** Simulated mixtures whose property "y" is no linear function of their spectra. */
public final class Curved {
    /** The error of the reference values. */
    public static final double NOISE = 0.05;

    private Curved() {}

    /** Three bands with amounts a, b and c from 0 to 1, and y = 3 + 4a + 2 sin(5b). The third band does not matter. */
    public static DataSet of(int rows, long seed) {
        Random random = new Random(seed);
        Matrix amounts = Matrix.generate(rows, 3, (row, band) -> random.nextDouble());
        Matrix clean = amounts.times(Matrix.generate(
                3, 24, (band, point) -> Math.exp(-Math.pow((point - 3.5 - 8 * band) / 2, 2))));
        return Mixtures.table(
                Matrix.generate(rows, 24, (row, point) -> clean.get(row, point) + 1e-3 * random.nextGaussian()),
                IntStream.range(0, rows)
                        .mapToDouble(row -> 3
                                + 4 * amounts.get(row, 0)
                                + 2 * Math.sin(5 * amounts.get(row, 1))
                                + NOISE * random.nextGaussian())
                        .toArray());
    }

    /** The root mean square error of a model on new samples. */
    public static double sep(Model model) {
        return Validation.run(model, of(200, 99), "new", Progress.NONE)
                .figures()
                .error();
    }
}
