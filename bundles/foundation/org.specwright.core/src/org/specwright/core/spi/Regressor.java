package org.specwright.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;

/**
 * A method of quantification that works in components. Any other kind is a {@code LearningMethod}. Both are for the
 * extension point {@code org.specwright.core.regressors}. Spectra come treated,
 * finite and not centred. If the user can choose the number of components, name that setting {@code components}.
 */
public interface Regressor<S extends Record> extends Contribution<S> {
    Complexity complexity(S settings);

    /** The most points that it can fit to so many rows, if there is a limit. A {@link Selector} keeps to it. */
    default OptionalInt mostPoints(int rows, S settings) {
        return OptionalInt.empty();
    }

    /** Fits the candidates up to {@code most} components. */
    Candidates fit(Matrix spectra, double[] reference, int most, S settings);

    /** Rebuilds an equation from its {@link Regression#state}. */
    default Regression restore(State state, S settings) {
        return LinearRegression.of(state);
    }

    /**
     * A short cut that equals refitting without each fold in turn. It is asked for only where the spectra are the same in
     * every fold, but for a shift that the method {@link #ignoresShift ignores}.
     *
     * @param folds the rows of each fold; every row is in exactly one
     * @return a row for each spectrum and a column for each candidate up to {@code most}, where a fold that runs out of
     *     components repeats its last prediction; absent if there is no short cut
     */
    default Optional<Matrix> crossValidate(
            Matrix spectra, double[] reference, List<int[]> folds, int most, S settings, Progress progress) {
        return Optional.empty();
    }

    /** True if adding one row to all spectra, those that it learns from and those that it predicts, changes no prediction. */
    default boolean ignoresShift(S settings) {
        return false;
    }

    /**
     * As {@link #crossValidate}, where each fold first scales the spectra by factors of its own. It is asked for only if
     * the method {@link #ignoresShift}.
     */
    default Optional<Matrix> crossValidateScaled(
            Matrix spectra,
            RowScaling scaling,
            double[] reference,
            List<int[]> folds,
            int most,
            S settings,
            Progress progress) {
        return Optional.empty();
    }
}
