package org.specwright.tests.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.explore.AdjustedBoxPlot;
import org.specwright.explore.Exploration;
import org.specwright.io.DataFiles;
import org.specwright.tests.RealData;

/** Against figures from NumPy and from R's robustbase. */
class ReferenceValuesTest {
    private static final double TOLERANCE = 1e-6;

    @Test
    void theCornGivesTheReferenceComponentsLimitsAndOutliers() throws IOException {
        JsonNode expected = reference("pca");
        DataSet corn = DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE);
        Exploration found =
                Exploration.run(corn, Call.parseChain("snv"), Exploration.USUAL_DECOMPOSITION, 0.05, Progress.NONE);
        assertEquals(expected.get("components").asInt(), found.components());
        for (int a = 0; a < found.components(); a++) {
            assertClose(expected.get("explained").get(a), found.explained()[a]);
        }
        assertClose(expected.get("t2Limit"), found.limits().t2Limit());
        assertClose(expected.get("qLimit"), found.limits().qLimit());
        assertEquals(
                expected.get("t2Outliers").valueStream().map(JsonNode::asText).toList(),
                found.names(found.t2Outliers()));
        assertEquals(
                expected.get("qOutliers").valueStream().map(JsonNode::asText).toList(), found.names(found.qOutliers()));
    }

    @Test
    void theSoilsNitrogenGivesTheReferenceFences() throws IOException {
        JsonNode expected = reference("adjustedBoxplot");
        DataSet soils = DataFiles.read(RealData.file("sets/nirsoil/nirsoil.csv"), Notes.NONE);
        AdjustedBoxPlot box = AdjustedBoxPlot.of(soils.column("Nt").numbers(), soils.roles());
        assertClose(expected.get("medcouple"), box.medcouple());
        assertClose(expected.get("lower"), box.lowerFence());
        assertClose(expected.get("upper"), box.upperFence());
    }

    private static void assertClose(JsonNode expected, double actual) {
        assertEquals(expected.asDouble(), actual, TOLERANCE * Math.abs(expected.asDouble()));
    }

    private static JsonNode reference(String key) throws IOException {
        return new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .get(key);
    }
}
