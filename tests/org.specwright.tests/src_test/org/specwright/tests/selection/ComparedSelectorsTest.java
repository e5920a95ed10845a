package org.specwright.tests.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.Comparison;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.report.Reports;
import org.specwright.tests.Mixtures;

class ComparedSelectorsTest {

    @Test
    void everySubsetFindsAPairThatTellsNothingSingly() {
        Random random = new Random(1);
        Matrix x = Matrix.generate(40, 30, (i, j) -> random.nextGaussian());
        // Points 4 and 21 share a large disturbance, and only their difference follows the property.
        double[] y = x.column(21);
        Matrix hidden = Matrix.generate(
                40, 30, (i, j) -> j == 4 ? 50 * x.get(i, 4) : j == 21 ? 50 * x.get(i, 4) + y[i] : x.get(i, j));
        DataSet data = new DataSet(
                new Spectra(
                        Axis.even(AxisUnit.NANOMETRE, 1000, 1, 30),
                        Signal.ABSORBANCE,
                        IntStream.range(0, 40).mapToObj(i -> "s" + i).toList(),
                        hidden),
                List.of(Column.ofNumbers("y", y)));

        assertArrayEquals(
                new int[] {4, 21},
                select(data, "exhaustive").selection().orElseThrow().chosen().points());
        String refusal = assertThrows(InputException.class, () -> select(data, "exhaustive(max=15)"))
                .getMessage();
        assertTrue(refusal.contains("too many to try"), refusal);
    }

    @Test
    void uveShowsTheNoiseThatSetItsThreshold() {
        Plot plot = SelectionPlots.of(select(Mixtures.of(30, 1), "uve(quantile=1,folds=3)"))
                .orElseThrow()
                .evidence()
                .get(0);
        double[] noise = plot.layers().stream()
                .flatMap(layer ->
                        layer instanceof Layer.Line line && line.label().equals("Added noise")
                                ? Stream.of(line.y())
                                : Stream.empty())
                .findFirst()
                .orElseThrow();

        assertEquals(100, noise.length);
        assertEquals(
                Arrays.stream(noise).max().orElseThrow(),
                ((Layer.Limit) plot.layers().get(plot.layers().size() - 1)).value());
    }

    @Test
    void aComparisonMarksEachSelectorsPointsOnOneSpectrum() {
        List<Comparison.Named> models = Stream.of("spa(max=3)", "exhaustive(every=3)")
                .map(selector -> new Comparison.Named(
                        selector, select(Mixtures.of(30, 1), selector).model()))
                .toList();
        DataSet fresh = Mixtures.of(10, 2);
        Comparison comparison =
                Comparison.run(models, fresh, RowChoice.forValidation(fresh), Origin.of("new"), Progress.NONE);

        for (int i = 0; i < 2; i++) {
            Layer.Line marks =
                    (Layer.Line) comparison.variables().orElseThrow().layers().get(i + 1);
            assertArrayEquals(
                    models.get(i).model().treatment().outputAxis().positions(),
                    Arrays.stream(marks.x()).filter(Double::isFinite).toArray());
        }
        assertTrue(Reports.comparison(comparison, model -> "").contains("Chosen variables"));
    }

    private static Calibration select(DataSet data, String selector) {
        return Mixtures.calibrate(
                data,
                Plan.of(Recipe.of("y")
                        .withSelector(Optional.of(Call.parse(selector)))
                        .withMethod(Call.of("mlr"))
                        .withCrossValidation(Call.of("none"))));
    }
}
