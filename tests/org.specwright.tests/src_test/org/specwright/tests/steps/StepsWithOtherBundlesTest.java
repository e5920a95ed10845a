package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.fixtures.Steps;
import org.specwright.io.DataFiles;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

class StepsWithOtherBundlesTest {
    @ParameterizedTest
    @ValueSource(strings = {"10,8,6,4,2", "2,4,6,8,10"})
    void theDerivativeOfALineIsOneInEitherOrderOfTheFile(String axis, @TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("line.csv"), "sample," + axis + "\na," + axis + "\nb," + axis + "\n");
        double[] slope = Steps.values(
                        "savgol(window=3,derivative=1)",
                        DataFiles.read(file, Notes.NONE).spectra())
                .row(0);
        assertArrayEquals(new double[] {0.5, 1, 1, 1, 0.5}, slope, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"drop-columns", "fill-mean", "fill-nearest", "fill-svd"})
    void aSpectrumWithAMissingValueTakesPartInCrossValidation(String step) {
        double[][] rows = Steps.bands(20, 40);
        double[] property = Arrays.stream(rows).mapToDouble(row -> row[8]).toArray();
        rows[4][30] = Double.NaN;
        DataSet data = new DataSet(Steps.spectra(rows), List.of(Column.ofNumbers("y", property)));
        Calibration calibration = Calibration.run(
                data, Plan.of(Recipe.of("y").withSteps(Call.parseChain(step))), "simulated", Progress.NONE);
        assertArrayEquals(property, calibration.crossValidated(), 0.01);
    }
}
