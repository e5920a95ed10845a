package org.specwright.core.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * The few directions in which a model sees spectra. T², Q and the nearest-neighbour distance are measured in it.
 *
 * @param mean the mean calibration spectrum
 * @param weights a row for each component: times a centred spectrum, they give its scores, which are uncorrelated
 *     over the calibration rows
 * @param loadings a row for each component: weighted by the scores, they give the part of the spectrum that is explained
 */
public record LatentSpace(double[] mean, Matrix weights, Matrix loadings) {
    public LatentSpace {
        if (weights.columns() != mean.length
                || loadings.columns() != mean.length
                || weights.rows() != loadings.rows()) {
            throw new IllegalArgumentException(
                    "Weights are a " + weights + " and loadings a " + loadings + " for " + mean.length + " points");
        }
    }

    public static LatentSpace of(State state) {
        return new LatentSpace(state.vector("mean"), state.matrix("weights"), state.matrix("loadings"));
    }

    public State state() {
        return State.EMPTY.with("mean", mean).with("weights", weights).with("loadings", loadings);
    }

    public int components() {
        return weights.rows();
    }

    /** The space of the leading components. */
    public LatentSpace first(int components) {
        return new LatentSpace(mean, weights.firstRows(components), loadings.firstRows(components));
    }

    public double[] scores(double[] spectrum) {
        return weights.times(Vectors.minus(spectrum, mean));
    }

    /** What the scores leave unexplained of a spectrum. */
    public double[] residual(double[] spectrum, double[] scores) {
        return Vectors.minus(Vectors.minus(spectrum, mean), loadings.transposedTimes(scores));
    }

    /**
     * Variable importance in projection: VIPⱼ² = p Σₐ SSₐ wₐⱼ² / Σₐ SSₐ, where SSₐ is what component a explains of the
     * reference values. The squares average 1.
     */
    public double[] importanceInProjection(Matrix spectra, double[] reference) {
        Matrix centred = spectra.minusRow(mean);
        double[] y = Vectors.centred(reference);
        double[] weighted = new double[spectra.columns()];
        double total = 0;
        List<double[]> earlier = new ArrayList<>();
        for (int a = 0; a < components(); a++) {
            double[] direction = weights.row(a);
            double[] scores = centred.times(direction);
            double explained = Math.pow(Vectors.dot(scores, y), 2) / Vectors.dot(scores, scores);
            // The weights of NIPALS are those that give the scores, made orthonormal in turn.
            earlier.forEach(w -> Vectors.addScaled(direction, -Vectors.dot(w, direction), w));
            double[] w = Vectors.scaled(direction, 1 / Vectors.norm(direction));
            earlier.add(w);
            Vectors.addScaled(
                    weighted,
                    explained,
                    Arrays.stream(w).map(value -> value * value).toArray());
            total += explained;
        }
        return Arrays.stream(Vectors.scaled(weighted, weighted.length / total))
                .map(Math::sqrt)
                .toArray();
    }
}
