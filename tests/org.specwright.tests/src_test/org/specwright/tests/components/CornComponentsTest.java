package org.specwright.tests.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.tests.RealData;

class CornComponentsTest {
    @Test
    void theExplainedVarianceMatchesTheReferenceValues() throws IOException {
        JsonNode reference = new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .get("pca");
        Training corn = new Training(
                DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE).spectra(), Optional.empty());
        Matrix snv = Treatment.fit(Call.parseChain("snv"), corn, Notes.NONE, Progress.NONE)
                .calibration()
                .spectra()
                .values();
        Decomposition.Result result = Registry.configure(ExtensionPoint.DECOMPOSITIONS, Call.of("pca"))
                .use((pca, settings) -> pca.decompose(snv, settings, Notes.NONE));
        assertEquals(reference.get("components").asInt(), result.space().components());
        for (int a = 0; a < result.space().components(); a++) {
            assertEquals(
                    1, result.explained()[a] / reference.get("explained").get(a).asDouble(), 1e-6);
        }
    }

    /** The errors are NumPy's: an SVD, or numpy.linalg.lstsq, for each left-out row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"range # pcr(components=12) # 0.020800015472", "bin(window=70) # mlr # 0.050928551188"})
    void leaveOneOutOnMoistureMatchesRefittingInNumPy(String steps, String method, double secv) {
        DataSet corn = DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE);
        Recipe recipe = Recipe.of("moisture").withSteps(Call.parseChain(steps)).withMethod(Call.parse(method));
        Calibration calibration = Calibration.run(corn, Plan.of(recipe), "m5.csv", Progress.NONE);
        assertEquals(
                secv,
                calibration.model().figures().crossValidation().orElseThrow().error(),
                1e-6 * secv);
        assertEquals(
                List.of(),
                calibration.predictions().stream()
                        .filter(prediction -> !prediction.isUsable())
                        .toList());
    }
}
