package org.specwright.preprocess.internal.missing;

import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * Iterated SVD: starts from the means, and refills the missing values from the leading principal components until they
 * settle. A spectrum is then filled from the scores that fit the values it has, which is where that iteration ends.
 */
public final class FillSvd extends Filling<FillSvd.Settings> {
    private static final int MOST_ITERATIONS = 500;

    /** Values have settled when none moves by this share of the spectra's spread. */
    private static final double SETTLED = 1e-7;

    /** With less than this share of the variance left, a further component would only describe the filled values. */
    private static final double NOTHING_LEFT = 1e-10;

    public record Settings(
            @Setting(
                    label = "Components",
                    help = "How many principal components describe the spectra.",
                    initial = "3",
                    min = 1,
                    max = 50)
            int components,

            @Setting(label = LIMIT_LABEL, help = LIMIT_HELP, initial = USUAL_LIMIT, unit = "%", min = 0, max = 99)
            double limit) {}

    private record Fit(Matrix filled, double[] mean, Matrix loadings, boolean settled) {
        boolean isExact() {
            Matrix centred = filled.minusRow(mean);
            return centred.timesTransposed(loadings).sumOfSquares() >= (1 - NOTHING_LEFT) * centred.sumOfSquares();
        }
    }

    @Override
    double limit(Settings settings) {
        return settings.limit();
    }

    @Override
    State learn(Matrix rows, double[] means, Settings settings) {
        int[] missing = Gaps.of(rows.backingArray()).missing();
        Matrix start = Matrix.generate(
                rows.rows(), rows.columns(), (i, j) -> Double.isFinite(rows.get(i, j)) ? rows.get(i, j) : means[j]);
        Fit fit = new Fit(start, means, start.firstRows(0), true);
        // Components that span all rows or all points would reproduce any value that was put in.
        int most = Math.min(settings.components(), Math.min(rows.rows() - 2, rows.columns() - 1));
        if (missing.length == 0 && most > 0) {
            fit = new Fit(start, means, PrincipalComponents.first(start, most).loadings(), true);
        }
        // One at a time, lest the error of the starting values become a component and stay.
        for (int count = fit.loadings().rows() + 1; count <= most && !fit.isExact(); count++) {
            fit = settle(fit.filled(), missing, count);
        }
        return State.EMPTY
                .with("mean", fit.mean())
                .with("loadings", fit.loadings())
                .with("settled", fit.settled() ? 1 : 0);
    }

    private static Fit settle(Matrix start, int[] missing, int count) {
        int points = start.columns();
        Fit fit = new Fit(
                start,
                start.columnMeans(),
                PrincipalComponents.first(start, count).loadings(),
                false);
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && !fit.settled() && fit.loadings().rows() > 0;
                iteration++) {
            double[] mean = fit.filled().columnMeans();
            Matrix centred = fit.filled().minusRow(mean);
            // The components move little, so one power step does for a whole new SVD.
            Matrix loadings = Svd.of(centred.timesTransposed(fit.loadings()).transposedTimes(centred))
                    .right();
            Matrix scores = centred.timesTransposed(loadings);
            double[] values = fit.filled().backingArray().clone();
            double largestMove = 0;
            for (int cell : missing) {
                double estimate =
                        mean[cell % points] + Vectors.dot(scores.row(cell / points), loadings.column(cell % points));
                largestMove = Math.max(largestMove, Math.abs(estimate - values[cell]));
                values[cell] = estimate;
            }
            double spread = Math.sqrt(centred.sumOfSquares() / values.length);
            fit = new Fit(Matrix.wrap(start.rows(), points, values), mean, loadings, largestMove <= SETTLED * spread);
        }
        return fit;
    }

    @Override
    Estimator estimator(State state, Settings settings, Notes notes) {
        double[] mean = state.vector("mean");
        Matrix loadings = state.matrix("loadings");
        if (loadings.rows() < settings.components()) {
            notes.add("The calibration set supports only " + Words.count(loadings.rows(), "component") + ", not "
                    + settings.components() + ".");
        }
        if (state.number("settled") == 0) {
            notes.add("The filled values had not settled after " + MOST_ITERATIONS
                    + " iterations. Try fewer components.");
        }
        return (spectrum, gaps) -> {
            if (gaps.present().length < loadings.rows()) {
                throw new InputException(
                        "The spectrum has fewer values than there are components. Take fewer components.");
            }
            double[] estimates = mean.clone();
            if (loadings.rows() > 0) {
                double[] known = Vectors.select(Vectors.minus(spectrum, mean), gaps.present());
                double[] scores = Svd.of(loadings.selectColumns(gaps.present()).transpose())
                        .pseudoInverse()
                        .times(known);
                Vectors.addScaled(estimates, 1, loadings.transposedTimes(scores));
            }
            return Vectors.select(estimates, gaps.missing());
        };
    }
}
