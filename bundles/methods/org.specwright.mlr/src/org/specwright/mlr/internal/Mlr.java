package org.specwright.mlr.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.Progress;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.Regressor;
import org.specwright.linalg.Matrix;

/** Multiple linear regression: least squares on every variable, with an intercept. */
public final class Mlr implements Regressor<NoSettings> {
    /** Nearer to a leverage of 1 than this, dividing by 1 − h loses too many digits. */
    private static final double LEAST_SLACK = 1e-6;

    private record Single(Regression regression) implements Candidates {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public Regression get(int components) {
            return regression;
        }
    }

    @Override
    public boolean ignoresShift(NoSettings settings) {
        return true;
    }

    @Override
    public Complexity complexity(NoSettings settings) {
        return Complexity.SINGLE;
    }

    /** The intercept takes one row, and one is left for SEC. */
    @Override
    public OptionalInt mostPoints(int rows, NoSettings settings) {
        return OptionalInt.of(Math.max(1, rows - 2));
    }

    @Override
    public Candidates fit(Matrix spectra, double[] reference, int most, NoSettings settings) {
        return new Single(LeastSquares.of(spectra).regression(reference));
    }

    /** Leaving out one row turns its residual e into e / (1 − h), where h is its diagonal cell of the hat matrix. */
    @Override
    public Optional<Matrix> crossValidate(
            Matrix spectra, double[] reference, List<int[]> folds, int most, NoSettings settings, Progress progress) {
        if (folds.size() != spectra.rows()) {
            return Optional.empty();
        }
        LeastSquares fit = LeastSquares.of(spectra);
        Regression regression = fit.regression(reference);
        double[] predictions = new double[spectra.rows()];
        for (int row = 0; row < predictions.length; row++) {
            double slack = 1 - fit.leverage(row);
            if (slack < LEAST_SLACK) {
                return Optional.empty();
            }
            predictions[row] = reference[row] - (reference[row] - regression.predict(spectra.row(row))) / slack;
        }
        return Optional.of(Matrix.generate(predictions.length, most, (row, candidate) -> predictions[row]));
    }
}
