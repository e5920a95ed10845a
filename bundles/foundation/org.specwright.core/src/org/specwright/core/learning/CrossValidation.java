package org.specwright.core.learning;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.pipeline.FoldLoop;
import org.specwright.linalg.Matrix;

/** Predicts each row by a fit that has not seen it, for any {@link Learner}. */
public final class CrossValidation {
    private CrossValidation() {}

    /** As {@link #refit}, by the learner's short cut if it has one. */
    public static Matrix predict(Learner learner, LearningSet rows, List<int[]> folds, int count, Context context) {
        return learner.crossValidate(rows, folds, count, context)
                .orElseGet(() -> refit(learner, rows, folds, count, context));
    }

    /**
     * Fits anew without each fold in turn.
     *
     * @param folds the rows of each fold; every row is in exactly one
     * @return a row for each spectrum and a column for each of the first {@code count} candidates, where a fold that runs
     *     out of candidates repeats its last prediction
     */
    public static Matrix refit(Learner learner, LearningSet rows, List<int[]> folds, int count, Context context) {
        List<double[]> predicted = new FoldLoop(folds, context.progress()).inParallel(rows.spectra(), fold -> {
            int[] heldOut = folds.get(fold);
            Matrix own = learner.fit(rows.without(heldOut), count, context.quiet())
                    .predict(rows.spectra().select(heldOut));
            return IntStream.range(0, heldOut.length)
                    .mapToObj(FoldLoop.padded(own, count)::row)
                    .toList();
        });
        return Matrix.ofRows(predicted.toArray(double[][]::new));
    }
}
