package org.specwright.preprocess.internal.scatter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;

/** Subtracts a least-squares quadratic in the axis position (Barnes, Dhanoa and Lister 1989). */
public final class Detrend implements RowFilter<RangeSettings> {
    private static final int ORDER = 2;

    @Override
    public boolean isAffine(RangeSettings settings) {
        return true;
    }

    @Override
    public RowOperation on(Axis axis, RangeSettings settings) {
        int[] included = settings.included(axis, ORDER + 2);
        Polynomials trend = new Polynomials(Vectors.select(axis.positions(), included), ORDER);
        RowOperation operation = (in, out) -> {
            double[] residual = trend.residual(RangeSettings.values(in, included));
            Arrays.fill(out, 0);
            for (int i = 0; i < included.length; i++) {
                out[included[i]] = residual[i];
            }
        };
        // Found by trial, it would be a full matrix.
        return operation.writtenAs(in -> trend.residual(in.select(included))
                .through(
                        (residual, out) ->
                                IntStream.range(0, included.length).forEach(i -> out[included[i]] = residual[i]),
                        in.width()));
    }
}
