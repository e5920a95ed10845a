package org.specwright.core.learning;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

/** The candidates that one fit yields, in the order of the learner's {@link Tuning}. */
public interface FittedPath {
    static FittedPath of(Fitted only) {
        return of(1, index -> only);
    }

    /** @param candidates is asked only for those that are needed */
    static FittedPath of(int count, IntFunction<Fitted> candidates) {
        return new FittedPath() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public Fitted get(int index) {
                return candidates.apply(index);
            }
        };
    }

    /** One or more. */
    int count();

    /** Counted from 0. */
    Fitted get(int index);

    /** A row for each spectrum and a column for each candidate. Override it where that is quicker than one by one. */
    default Matrix predict(Spectra spectra) {
        return Matrix.ofRows(IntStream.range(0, count())
                        .mapToObj(index -> get(index).predict(spectra.values()))
                        .toArray(double[][]::new))
                .transpose();
    }
}
