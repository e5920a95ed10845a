package org.specwright.core.learning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.specwright.core.spi.RowScaling;
import org.specwright.linalg.Matrix;

/**
 * Turns rows into an equation. A method with its settings is a learner, and so are a recipe, a tuned method, a consensus
 * and the automatic search, so any can stand inside any other. It is immutable, and gives the same result every time.
 *
 * <p>It yields a candidate for each value of its {@link Tuning}. The caller cross-validates them and picks one.
 */
public interface Learner {
    /** Does the work that all values of a setting share, and returns what makes the equation for one value. */
    @FunctionalInterface
    interface ByValue {
        DoubleFunction<Fitted> prepare(LearningSet rows, Context context);
    }

    /** A learner with nothing for the caller to tune. */
    static Learner of(BiFunction<LearningSet, Context, Fitted> fitting) {
        return (rows, count, context) -> FittedPath.of(fitting.apply(rows, context));
    }

    /** A learner with one setting to tune. */
    static Learner tuning(Tuning tuning, ByValue fitting) {
        return new Learner() {
            @Override
            public Tuning tuning() {
                return tuning;
            }

            @Override
            public FittedPath fit(LearningSet rows, int count, Context context) {
                DoubleFunction<Fitted> byValue = fitting.prepare(rows, context);
                return FittedPath.of(count, index -> byValue.apply(tuning.value(index)));
            }
        };
    }

    default Tuning tuning() {
        return Tuning.NONE;
    }

    /** Fits the first {@code count} candidates, or as many of them as the data hold. */
    FittedPath fit(LearningSet rows, int count, Context context);

    /** A short cut to what {@link CrossValidation#refit} gives for the same arguments, if there is one. */
    default Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        return Optional.empty();
    }

    /**
     * True if adding one row to all spectra, those that it learns from and those that it predicts, changes no prediction.
     * Cross-validation then centres the spectra once, and not in every fold.
     */
    default boolean ignoresShift() {
        return false;
    }

    /**
     * As {@link #crossValidate}, where each fold first scales the spectra by factors of its own. It is asked for only if
     * the learner {@link #ignoresShift}.
     */
    default Optional<Matrix> crossValidateScaled(
            LearningSet rows, RowScaling scaling, List<int[]> folds, int count, Context context) {
        return Optional.empty();
    }

    /** The most points that it can fit to so many rows, if there is a limit. A selector keeps to it. */
    default OptionalInt mostPoints(int rows) {
        return OptionalInt.empty();
    }
}
