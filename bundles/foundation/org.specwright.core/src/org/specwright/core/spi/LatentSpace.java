package org.specwright.core.spi;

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
}
