package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.Regressor;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** What holds for every method of quantification. */
final class RegressorContract {
    private static final int ROWS = 30;
    private static final int POINTS = 8;
    private static final int MOST = 4;
    private static final double ROUNDING = 1e-6;

    private final Call call;
    private final Matrix spectra = Matrix.ofRows(Bands.rows(ROWS, POINTS));
    private final double[] reference = IntStream.range(0, ROWS)
            .mapToDouble(row -> 10 + 20 * spectra.get(row, 2) - 5 * spectra.get(row, 5))
            .toArray();

    RegressorContract(Call call) {
        this.call = call;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("it finds a linear relation, and leaves its input as it is", this::fits),
                new Clause("all candidates at once predict what each does alone", this::together),
                new Clause("restored from its state it gives the same bits", this::restored),
                new Clause("its short cut, if it has one, equals refitting in each fold", this::shortCut));
    }

    private void fits() {
        Matrix x = Matrix.ofRows(Bands.rows(ROWS, POINTS));
        double[] y = reference.clone();
        Candidates candidates = fit(x, y);
        assertEquals(spectra, x, "The spectra were changed");
        assertArrayEquals(reference, y, "The reference values were changed");
        Regression fullest = candidates.get(candidates.count());
        DoubleSummaryStatistics range = Arrays.stream(y).summaryStatistics();
        for (int row = 0; row < ROWS; row++) {
            assertEquals(y[row], fullest.predict(x.row(row)), (range.getMax() - range.getMin()) / 4);
        }
    }

    private void together() {
        Candidates candidates = fit(spectra, reference);
        assertTrue(candidates.count() >= 1 && candidates.count() <= most(), candidates.count() + " candidates");
        double[] each = IntStream.rangeClosed(1, candidates.count())
                .mapToDouble(k -> candidates.get(k).predict(spectra.row(0)))
                .toArray();
        assertArrayEquals(each, candidates.predictAll(spectra.row(0)), ROUNDING);
    }

    private void restored() {
        Candidates candidates = fit(spectra, reference);
        Regression fitted = candidates.get(candidates.count());
        Regression loaded = method().use((regressor, settings) -> regressor.restore(fitted.state(), settings));
        assertEquals(fitted.predict(spectra.row(0)), loaded.predict(spectra.row(0)));
        assertArrayEquals(fitted.space().scores(spectra.row(0)), loaded.space().scores(spectra.row(0)));
    }

    private void shortCut() {
        List<int[]> folds =
                IntStream.range(0, ROWS).mapToObj(row -> new int[] {row}).toList();
        method().use((regressor, settings) ->
                        regressor.crossValidate(spectra, reference, folds, most(), settings, Progress.NONE))
                .ifPresent(quick -> {
                    int[] others = IntStream.range(1, ROWS).toArray();
                    double[] refitted = fit(spectra.selectRows(others), Vectors.select(reference, others))
                            .predictAll(spectra.row(0));
                    assertArrayEquals(refitted, Arrays.copyOf(quick.row(0), refitted.length), ROUNDING);
                });
    }

    private Candidates fit(Matrix x, double[] y) {
        return method().use((regressor, settings) -> regressor.fit(x, y, most(), settings));
    }

    private int most() {
        return Math.min(MOST, method().use(Regressor::complexity).most());
    }

    private Configured<Regressor<Record>> method() {
        return Registry.configure(ExtensionPoint.REGRESSORS, call);
    }
}
