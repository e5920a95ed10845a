package org.specwright.local.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SinglePrecision;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * What a local model keeps of its calibration: the samples' leading principal components, which are far smaller than
 * their spectra, and their places in the space where neighbours are sought.
 *
 * @param toPlace turns scores into those of a PLS model of all samples, with unit variance
 */
record KeptSamples(
        List<String> names,
        double[] reference,
        double[] mean,
        Matrix loadings,
        Matrix scores,
        Matrix toPlace,
        Matrix places) {
    static final int MOST_SCORES = 64;

    /** @param kept the rows to keep, of all those that have these components */
    static KeptSamples of(LearningSet rows, PrincipalComponents components, int[] kept, int dimensions) {
        Matrix scores = components.scores().selectRows(kept);
        double[] reference = Vectors.select(rows.reference(), kept);
        double[] alike = new double[kept.length];
        Arrays.fill(alike, 1.0 / alike.length);
        WeightedPls global = WeightedPls.fit(scores, reference, alike, dimensions);
        if (global.directions().isEmpty()) {
            throw new InputException(
                    "Nothing in the treated spectra varies with the property, so no neighbours can be told. Check that the spectra, and the reference values, differ from sample to sample.");
        }
        return of(
                Arrays.stream(kept).mapToObj(rows.spectra().names()::get).toList(),
                reference,
                components.mean(),
                components.loadings(),
                scores,
                Matrix.ofRows(global.directions().toArray(double[][]::new)));
    }

    static KeptSamples of(State state) {
        return of(
                state.texts("names"),
                state.vector("reference"),
                state.vector("mean"),
                SinglePrecision.unpack(state.matrix("loadings")),
                SinglePrecision.unpack(state.matrix("scores")),
                state.matrix("toPlace"));
    }

    private static KeptSamples of(
            List<String> names, double[] reference, double[] mean, Matrix loadings, Matrix scores, Matrix toPlace) {
        // Row by row, as for a new spectrum, so that a model has the same neighbours on every computer.
        Matrix places = Matrix.ofRows(IntStream.range(0, scores.rows())
                .mapToObj(row -> toPlace.times(scores.row(row)))
                .toArray(double[][]::new));
        return new KeptSamples(names, reference, mean, loadings, scores, toPlace, places);
    }

    State state() {
        return State.EMPTY
                .withTexts("names", names)
                .with("reference", reference)
                .with("mean", mean)
                .with("loadings", SinglePrecision.pack(loadings))
                .with("scores", SinglePrecision.pack(scores))
                .with("toPlace", toPlace);
    }

    double[] scoresOf(double[] spectrum) {
        return loadings.times(Vectors.minus(spectrum, mean));
    }

    /** From a spectrum with these scores to each sample. */
    double[] distancesFrom(double[] ownScores) {
        double[] place = toPlace.times(ownScores);
        double[] cells = places.backingArray();
        double[] distances = new double[reference.length];
        for (int row = 0; row < distances.length; row++) {
            double squared = 0;
            for (int a = 0; a < place.length; a++) {
                double difference = place[a] - cells[row * place.length + a];
                squared += difference * difference;
            }
            distances[row] = Math.sqrt(squared);
        }
        return distances;
    }
}
