package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.RegressionEquation;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.RowScaling;
import org.specwright.linalg.Matrix;

/** Makes a {@link Regressor} a method like any other, whose candidates have 1, 2, 3, ... components. */
public record RegressorAdapter<S extends Record>(Regressor<S> regressor) implements LearningMethod<S> {
    /** Any other contribution stays as it is. */
    public static Object around(Object contribution) {
        return contribution instanceof Regressor<?> regressor ? new RegressorAdapter<>(regressor) : contribution;
    }

    @Override
    public Learner learner(S settings) {
        return new RegressorLearner<>(regressor, settings);
    }

    @Override
    public Fitted restore(Stored stored, S settings) {
        return new RegressionEquation(Objects.requireNonNull(regressor.restore(stored.state(), settings)));
    }

    private record RegressorLearner<S extends Record>(Regressor<S> regressor, S settings) implements Learner {
        @Override
        public Tuning tuning() {
            Complexity asked = regressor.complexity(settings);
            return Tuning.ofComponents(asked.most(), asked.chosen());
        }

        @Override
        public FittedPath fit(LearningSet rows, int count, Context context) {
            Candidates candidates = regressor.fit(rows.spectra().values(), rows.reference(), count, settings);
            return new ComponentPath(candidates, Math.min(count, candidates.count()));
        }

        @Override
        public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
            return regressor.crossValidate(
                    rows.spectra().values(), rows.reference(), folds, count, settings, context.progress());
        }

        @Override
        public boolean ignoresShift() {
            return regressor.ignoresShift(settings);
        }

        @Override
        public Optional<Matrix> crossValidateScaled(
                LearningSet rows, RowScaling scaling, List<int[]> folds, int count, Context context) {
            return regressor.crossValidateScaled(
                    rows.spectra().values(), scaling, rows.reference(), folds, count, settings, context.progress());
        }

        @Override
        public OptionalInt mostPoints(int rows) {
            return regressor.mostPoints(rows, settings);
        }
    }

    private record ComponentPath(Candidates candidates, int count) implements FittedPath {
        @Override
        public Fitted get(int index) {
            return new RegressionEquation(candidates.get(index + 1));
        }

        @Override
        public Matrix predict(Spectra spectra) {
            return Matrix.ofRows(IntStream.range(0, spectra.count())
                    .mapToObj(row ->
                            Arrays.copyOf(candidates.predictAll(spectra.values().row(row)), count))
                    .toArray(double[][]::new));
        }
    }
}
