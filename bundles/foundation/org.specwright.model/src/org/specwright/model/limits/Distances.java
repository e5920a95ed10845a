package org.specwright.model.limits;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where one spectrum lies in a model's space.
 *
 * @param t2 Hotelling's T²: the distance from the centre, within the space
 * @param q the squared residual: the distance from the space
 * @param nnd the distance to the nearest calibration spectrum, in scores of unit variance
 */
public record Distances(double[] scores, double t2, double q, double nnd) {
    /** For a spectrum that could not be treated. */
    public static Distances unknown(int components) {
        double[] scores = new double[components];
        Arrays.fill(scores, Double.NaN);
        return new Distances(scores, Double.NaN, Double.NaN, Double.NaN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distances that
                && Arrays.equals(scores, that.scores)
                && Arrays.equals(new double[] {t2, q, nnd}, new double[] {that.t2, that.q, that.nnd});
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(scores), t2, q, nnd);
    }
}
