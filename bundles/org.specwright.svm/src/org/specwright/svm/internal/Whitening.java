package org.specwright.svm.internal;

import java.util.Arrays;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Centres spectra, and shortens them in the directions in which a product varies anyway. What tells products apart then
 * counts for more in a distance, and so does anything that was never seen.
 *
 * @param removed the part taken away along each direction
 */
record Whitening(double[] centre, Matrix directions, double[] removed) {
    static Whitening of(State state, String prefix) {
        double[] centre = state.vector(prefix + "centre");
        return state.arrays().containsKey(prefix + "directions")
                ? new Whitening(centre, state.matrix(prefix + "directions"), state.vector(prefix + "removed"))
                : new Whitening(centre, Matrix.wrap(0, centre.length, new double[0]), new double[0]);
    }

    State addTo(State state, String prefix) {
        State centred = state.with(prefix + "centre", centre);
        return removed.length == 0
                ? centred
                : centred.with(prefix + "directions", directions).with(prefix + "removed", removed);
    }

    Matrix apply(Matrix spectra) {
        Matrix centred = spectra.minusRow(centre);
        if (removed.length == 0) {
            return centred;
        }
        Matrix scores = centred.timesTransposed(directions);
        return centred.minus(Matrix.generate(scores.rows(), removed.length, (row, a) -> removed[a] * scores.get(row, a))
                .times(directions));
    }

    double[] apply(double[] spectrum) {
        double[] centred = Vectors.minus(spectrum, centre);
        double[] scores = directions.times(centred);
        Arrays.setAll(scores, a -> removed[a] * scores[a]);
        return Vectors.minus(centred, directions.transposedTimes(scores));
    }
}
