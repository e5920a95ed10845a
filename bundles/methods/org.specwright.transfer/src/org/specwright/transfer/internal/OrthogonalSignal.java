package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/** The ways to find the largest variation of spectra that is uncorrelated with a property. */
public enum OrthogonalSignal {
    /** The first principal component's scores are made orthogonal to y, and the weights are regressed to give them. */
    WOLD,
    /** The weights are the first principal component among the directions whose scores are orthogonal to y. */
    FEARN;

    static final String HELP =
            "Wold's fits the spectra that it learns from exactly. Fearn's is less apt to fit their noise.";

    /** X − XW(PᵀW)⁻¹Pᵀ, where each weight is rewritten for undeflated spectra so that no inverse is needed. */
    LowRankMap removal(Matrix spectra, double[] reference, int components, Notes notes) {
        double[] y = Vectors.centred(reference);
        if (Arrays.stream(reference).allMatch(value -> value == reference[0])) {
            throw new InputException(
                    "The samples all have the same reference value. OSC needs samples that differ in it.");
        }
        Centred centred = Centred.of(spectra);
        Svd whole = Svd.of(centred.values());
        int rank = Rounding.rank(centred, whole);
        if (rank < 2) {
            throw new InputException(
                    "The spectra vary in fewer than two ways, so nothing can be removed. Add samples.");
        }
        int count = Math.min(components, rank - 1);
        if (count < components) {
            notes.add("The spectra allow only " + Words.count(count, "OSC component") + ", so no more are removed.");
        }
        // All happens within the span of the spectra, so the work is done on their scores.
        Matrix basis = whole.right().firstRows(rank);
        Matrix x = centred.values().timesTransposed(basis);
        double[][] weights = new double[count][];
        double[][] loadings = new double[count][];
        for (int a = 0; a < count; a++) {
            double[] w = this == WOLD ? wold(x, y, rank - a) : fearn(x, y);
            double[] t = x.times(w);
            loadings[a] = Vectors.scaled(x.transposedTimes(t), 1 / Vectors.dot(t, t));
            x = x.minus(outer(t, loadings[a]));
            weights[a] = w.clone();
            for (int earlier = 0; earlier < a; earlier++) {
                Vectors.addScaled(weights[a], -Vectors.dot(loadings[earlier], w), weights[earlier]);
            }
        }
        return LowRankMap.removing(
                centred.mean(),
                Matrix.ofRows(weights).times(basis),
                Matrix.ofRows(loadings).times(basis));
    }

    private static double[] wold(Matrix x, double[] y, int rank) {
        Svd svd = Svd.of(x);
        double[] t = svd.left().column(0);
        Vectors.addScaled(t, -Vectors.dot(y, t) / Vectors.dot(y, y), y);
        double[] along = svd.left().transposedTimes(t);
        return svd.right()
                .firstRows(rank)
                .transposedTimes(IntStream.range(0, rank)
                        .mapToDouble(a -> along[a] / svd.values()[a])
                        .toArray());
    }

    private static double[] fearn(Matrix x, double[] y) {
        double[] z = x.transposedTimes(y);
        double length = Vectors.dot(z, z);
        Matrix rest = length == 0 ? x : x.minus(outer(x.times(z), Vectors.scaled(z, 1 / length)));
        return SymmetricEigen.of(rest.columnProducts()).vectors().row(0);
    }

    private static Matrix outer(double[] column, double[] row) {
        return Matrix.generate(column.length, row.length, (i, j) -> column[i] * row[j]);
    }
}
