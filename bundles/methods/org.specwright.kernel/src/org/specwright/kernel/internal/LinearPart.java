package org.specwright.kernel.internal;

import org.specwright.core.InputException;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * Spectra centred, and scaled so that their mean squared distance is 1. A penalty then means the same in any unit.
 *
 * @param scale what the centred spectra are divided by
 */
record LinearPart(Centred centred, double scale) {
    /** Of the spectra's size: a spread below this is rounding error. */
    private static final double NO_SPREAD = 1e-24;

    static LinearPart of(Matrix spectra) {
        Centred centred = Centred.of(spectra);
        if (!(centred.sumOfSquares() > NO_SPREAD * centred.uncentredSumOfSquares())) {
            throw new InputException(
                    "The treated spectra are all the same, so no model can tell the samples apart. Check the steps.");
        }
        return new LinearPart(centred, Math.sqrt(2 * centred.sumOfSquares() / spectra.rows()));
    }

    Matrix rows(int[] rows) {
        return centred.values().selectRows(rows).map(value -> value / scale);
    }

    /** Other spectra, centred and scaled alike. */
    Matrix apply(Matrix spectra) {
        return spectra.minusRow(centred.mean()).map(value -> value / scale);
    }

    /** The linear kernel of all rows. */
    Matrix kernel() {
        return (centred.isWide() ? centred.products() : centred.values().rowProducts())
                .map(product -> product / (scale * scale));
    }

    /** The coefficients for centred spectra that weights on the kernel values of these rows amount to. */
    double[] coefficients(int[] rows, double[] weights) {
        return Vectors.scaled(centred.values().selectRows(rows).transposedTimes(weights), 1 / (scale * scale));
    }
}
