package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * x ↦ offset + x·Aᵀ·B, and + x itself if the rest is kept. The two factors have a row for each direction, so their
 * product, which has a row and a column for each point, is never formed.
 */
record LowRankMap(Matrix weights, Matrix loadings, double[] offset, boolean keepsRest) implements RowOperation {

    static LowRankMap of(State state) {
        return new LowRankMap(
                state.matrix("weights"),
                state.matrix("loadings"),
                state.vector("offset"),
                state.number("keepsRest") != 0);
    }

    /** The map with the offset that takes {@code from} to {@code to}. */
    static LowRankMap through(double[] from, double[] to, Matrix weights, Matrix loadings, boolean keepsRest) {
        double[] image = new double[to.length];
        new LowRankMap(weights, loadings, new double[to.length], keepsRest).apply(from, image);
        return new LowRankMap(weights, loadings, Vectors.minus(to, image), keepsRest);
    }

    /** Subtracts from each spectrum the loadings, weighted by the scores of its difference from the centre. */
    static LowRankMap removing(double[] centre, Matrix weights, Matrix loadings) {
        Matrix negated = Matrix.wrap(loadings.rows(), loadings.columns(), Vectors.scaled(loadings.backingArray(), -1));
        return through(centre, centre, weights, negated, true);
    }

    State state() {
        return State.EMPTY
                .with("weights", weights)
                .with("loadings", loadings)
                .with("offset", offset)
                .with("keepsRest", keepsRest ? 1 : 0);
    }

    @Override
    public void apply(double[] in, double[] out) {
        double[] part = loadings.transposedTimes(weights.times(in));
        Arrays.setAll(out, i -> offset[i] + part[i] + (keepsRest ? in[i] : 0));
    }

    @Override
    public Optional<Values> written(Values in) {
        Values moved = weights.rows() == 0
                ? in.times(0).plus(offset)
                : in.dot(weights).dot(loadings.transpose()).plus(offset);
        return Optional.of(keepsRest ? moved.plus(in) : moved);
    }
}
