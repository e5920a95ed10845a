package org.specwright.tests.sampling;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.fixtures.SimulatedSamples.noise;
import static org.specwright.fixtures.SimulatedSamples.samples;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

class GroupedFoldsTest {
    @ParameterizedTest
    @ValueSource(strings = {"loo", "duplex", "random(repeats=3)"})
    void groupedFoldsFindNoSkillInReplicatesOfRandomValues(String scheme) {
        Matrix twenty = noise(20, 51, 1);
        Matrix jitter = noise(60, 50, 2);
        double[] y = IntStream.range(0, 60)
                .mapToDouble(row -> twenty.get(row / 3, 50))
                .toArray();
        DataSet data = samples(
                        Matrix.generate(60, 50, (i, j) -> twenty.get(i / 3, j) + 1e-3 * jitter.get(i, j)),
                        Column.ofNumbers("y", y),
                        Column.ofNumbers(
                                "group",
                                IntStream.range(0, 60)
                                        .mapToDouble(row -> row / 3)
                                        .toArray()))
                .data();
        Recipe ungrouped = Recipe.of("y").withCrossValidation(Call.parse(scheme));
        assertTrue(secv(data, ungrouped.withGroup(Optional.of("group"))) > 0.85 * Vectors.deviation(y));
        assertTrue(secv(data, ungrouped) < 0.5 * Vectors.deviation(y));
    }

    private static double secv(DataSet data, Recipe recipe) {
        return Calibration.run(data, Plan.of(recipe), "simulated", Progress.NONE)
                .model()
                .figures()
                .crossValidation()
                .orElseThrow()
                .error();
    }
}
