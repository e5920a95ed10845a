package org.specwright.preprocess.internal.scatter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;

/** The standard normal variate (Barnes, Dhanoa and Lister 1989): each spectrum gets mean 0 and deviation 1. */
public final class Snv implements RowFilter<RangeSettings> {
    @Override
    public RowOperation on(Axis axis, RangeSettings settings) {
        int[] included = settings.included(axis, 2);
        int first = included[0];
        int last = included[included.length - 1];
        RowOperation operation = (in, out) -> {
            double[] values = RangeSettings.values(in, included);
            double mean = Vectors.mean(values);
            double deviation = Vectors.deviation(values);
            if (Flatness.isNegligible(deviation, Math.abs(mean))) {
                throw Flatness.refusal();
            }
            for (int i = first; i <= last; i++) {
                out[i] = (in[i] - mean) / deviation;
            }
            Arrays.fill(out, 0, first, out[first]);
            Arrays.fill(out, last + 1, out.length, out[last]);
        };
        return operation.writtenAs(in -> {
            Values mean = in.select(included).mean();
            Values deviation = in.select(included).minus(mean).length().over(Math.sqrt(included.length - 1));
            int[] sources = IntStream.range(0, in.width())
                    .map(i -> Math.max(first, Math.min(last, i)))
                    .toArray();
            return in.select(sources).minus(mean).over(deviation.onlyWhere(Flatness.counts(deviation, mean.abs())));
        });
    }
}
