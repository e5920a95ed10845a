package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Centres spectra, and shortens them in the directions in which a product varies anyway. What tells products apart then
 * counts for more in a distance, and so does anything that was never seen.
 *
 * @param removed the part taken away along each direction
 * @param unitLength whether only the direction from the centre is kept, so that noisy spectra weigh as much as clean ones
 */
record Whitening(double[] centre, Matrix directions, double[] removed, boolean unitLength) {
    static Whitening of(State state, String prefix) {
        return new Whitening(
                state.vector(prefix + "centre"),
                state.matrix(prefix + "directions"),
                state.vector(prefix + "removed"),
                state.number(prefix + "unitLength") == 1);
    }

    State addTo(State state, String prefix) {
        return state.with(prefix + "centre", centre)
                .with(prefix + "directions", directions)
                .with(prefix + "removed", removed)
                .with(prefix + "unitLength", unitLength ? 1 : 0);
    }

    Matrix apply(Matrix spectra) {
        Matrix whitened = spectra.minusRow(centre);
        if (removed.length > 0) {
            Matrix scores = whitened.timesTransposed(directions);
            whitened = whitened.minus(
                    Matrix.generate(scores.rows(), removed.length, (row, a) -> removed[a] * scores.get(row, a))
                            .times(directions));
        }
        return Matrix.ofRows(IntStream.range(0, spectra.rows())
                .mapToObj(whitened::row)
                .map(this::scaled)
                .toArray(double[][]::new));
    }

    double[] apply(double[] spectrum) {
        double[] centred = Vectors.minus(spectrum, centre);
        double[] scores = directions.times(centred);
        Arrays.setAll(scores, a -> removed[a] * scores[a]);
        return scaled(Vectors.minus(centred, directions.transposedTimes(scores)));
    }

    private double[] scaled(double[] whitened) {
        double length = unitLength ? Vectors.norm(whitened) : 0;
        return length > 0 ? Vectors.scaled(whitened, 1 / length) : whitened;
    }
}
