package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.LearningSet;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A number of components chosen by absolute errors, so that wrong reference values do not choose it.
 *
 * @param predicted for each row, in cross-validation
 */
public record RobustChoice(int components, double[] predicted) {
    private static final int MOST_COMPONENTS = 15;

    public static RobustChoice of(Pipeline pipeline, LearningSet rows, List<int[]> folds, Context context) {
        int fitted = rows.count() - new Folds(List.of(folds)).largest();
        int most = Math.max(
                1, Math.min(Math.min(MOST_COMPONENTS, rows.spectra().axis().size()), fitted / 2));
        Matrix byComponents = CrossValidation.predict(pipeline, rows, folds, most, context);
        int best = Vectors.indexOfLeast(IntStream.range(0, most)
                .mapToDouble(k -> Arrays.stream(Vectors.minus(rows.reference(), byComponents.column(k)))
                        .map(Math::abs)
                        .sum())
                .toArray());
        return new RobustChoice(best + 1, byComponents.column(best));
    }
}
