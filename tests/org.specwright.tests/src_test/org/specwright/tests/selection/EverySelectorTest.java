package org.specwright.tests.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.plan.Plan;
import org.specwright.tests.Mixtures;
import org.specwright.tests.Pages;

class EverySelectorTest {
    static List<String> selectors() {
        return Registry.all(ExtensionPoint.SELECTORS).stream()
                .map(Extension::id)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void itShowsNoSkillOnNoise(String selector) {
        Random random = new Random(1);
        double[] y = Mixtures.noise(40, 1, random).column(0);
        DataSet noise = Mixtures.table(Mixtures.noise(40, 500, random), y);

        ModelFigures figures = Mixtures.calibrate(noise, Inputs.plan("", selector, "pls", "duplex(folds=5)"))
                .model()
                .figures();

        assertTrue(figures.secv() > 0.9 * Vectors.deviation(y), () -> "RMSECV " + figures.secv());
        assertTrue(figures.selectionCost().orElseThrow() < figures.secv());
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void itsInnerFoldsKeepReplicatesTogether(String selector) {
        Random random = new Random(2);
        Matrix samples = Mixtures.noise(12, 21, random);
        Matrix x = Matrix.generate(36, 20, (row, point) -> samples.get(row / 3, point));
        double[] y = IntStream.range(0, 36)
                .mapToDouble(row -> samples.get(row / 3, 20))
                .toArray();
        Matrix single = samples.selectColumns(Vectors.indices(20));
        boolean onPls = Registry.get(ExtensionPoint.SELECTORS, selector).settings().stream()
                .anyMatch(setting -> setting.key().equals("components"));
        String call = selector + (onPls ? "(components=3)" : "(max=1)");

        ChosenPoints grouped = Inputs.select(call, Inputs.of(x, y, 3));

        // With exact copies as replicates, leaving out groups of three is leaving out the samples themselves.
        ChosenPoints alone = Inputs.select(call, Inputs.of(single, samples.column(20), 1));
        assertArrayEquals(judgedBy(alone), judgedBy(grouped), 1e-6);
    }

    private static double[] judgedBy(ChosenPoints chosen) {
        return chosen.evidence().get(0) instanceof ChosenPoints.PointScores scores
                ? scores.scores()
                : new double[] {chosen.cost().orElseThrow()};
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void itCombinesWithEveryMethodDespiteConstantAndRepeatedPoints(String selector) {
        DataSet clean = Mixtures.of(40, 1);
        Matrix values = clean.spectra().values();
        DataSet data = Mixtures.table(
                Matrix.generate(
                        40, 66, (row, point) -> point < 6 ? 0.1 : values.get(row, point == 65 ? 58 : point - 6)),
                clean.column("y").numbers());
        for (Extension<?> method : Registry.all(ExtensionPoint.REGRESSORS)) {
            String call = Map.of(
                            "consensus",
                            "consensus(members=\"pls(components=3) + pcr(components=4)\")",
                            "blend",
                            "blend(members=\"pls + ridge\")")
                    .getOrDefault(method.id(), method.id());
            Calibration calibration = Mixtures.calibrate(data, Inputs.plan("", selector, call, "duplex(folds=3)"));

            assertTrue(
                    calibration.model().figures().secv() < 0.5 * Vectors.deviation(calibration.reference()),
                    method.id());
            assertTrue(Pages.calibration(calibration).contains("Variable selection"));
        }
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void itCopesWithFiveSamplesOfOnePointAndRefusesSpectraThatAreAllTheSame(String selector) {
        double[] y = {1, 2, 3, 4, 6};
        Plan plan = Inputs.plan("", selector, "mlr", "loo");

        Model model = Mixtures.calibrate(
                        Mixtures.table(Matrix.generate(5, 1, (row, point) -> 2 * y[row] + 0.01 * (row % 2)), y), plan)
                .model();

        assertEquals(0, model.figures().secv(), 0.02);
        assertThrows(
                InputException.class,
                () -> Mixtures.calibrate(Mixtures.table(Matrix.generate(5, 30, (row, point) -> 0.1 * point), y), plan));
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void itCanBeCancelled(String selector) {
        assertThrows(
                CancellationException.class,
                () -> Registry.configure(ExtensionPoint.SELECTORS, Call.of(selector))
                        .use((each, settings) -> each.select(Inputs.formula(30), settings, Notes.NONE, () -> true)));
    }
}
