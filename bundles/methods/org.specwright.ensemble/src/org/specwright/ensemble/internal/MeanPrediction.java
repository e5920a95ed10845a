package org.specwright.ensemble.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.Fitted;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A fitted {@link Consensus}. It learns nothing beyond its members. */
record MeanPrediction(List<Fitted> members) implements Fitted {
    @Override
    public double predict(double[] spectrum) {
        return predict(Matrix.ofRows(spectrum))[0];
    }

    @Override
    public double[] predict(Matrix block) {
        double[] sum = new double[block.rows()];
        members.forEach(member -> Vectors.addScaled(sum, 1, member.predict(block)));
        return Arrays.stream(sum).map(total -> total / members.size()).toArray();
    }

    @Override
    public State state() {
        return State.EMPTY;
    }

    @Override
    public int components() {
        return members.get(0).components();
    }

    @Override
    public Optional<Values> written(Values spectra) {
        return members.stream()
                .map(member -> member.written(spectra).orElseThrow())
                .reduce(Values::plus)
                .map(sum -> sum.over(members.size()));
    }
}
