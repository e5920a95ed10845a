package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.example.Example;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Prediction;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;

class ExampleTest {
    private static final Calibration CALIBRATION = calibrate(Example.plan());

    @Test
    void theSameSeedGivesTheSameSpectra() {
        assertEquals(Example.dataSet(), Example.dataSet());
    }

    @Test
    void theProjectIsCalledSimulatedAndItsModelIsReady(@TempDir Path folder) {
        try (Project project = Example.create(folder)) {
            Stream.concat(Stream.of(project.name()), Fixtures.names(project.items(Kind.DATA_SET)).stream())
                    .forEach(name -> assertTrue(name.toLowerCase(Locale.ROOT).contains("simulated"), name));
            Item model = project.items(Kind.MODEL).get(0);
            assertFalse(
                    project.isOutdated(model, project.readData(model.dataSet()).current()));
        }
    }

    @Test
    void withoutThePlantedOutliersTheErrorComesDownToTheLaboratorys() {
        Plan cleaned = Example.plan().withRole(new int[] {16, 57, 90}, Role.OUTLIER);
        double secv = calibrate(cleaned).model().figures().secv();
        assertEquals(Example.plan().laboratoryError().orElseThrow(), secv, 0.04);
        assertTrue(CALIBRATION.model().figures().secv() > 1.5 * secv);
    }

    @Test
    void theContaminatedNewSampleIsFlagged() {
        List<Prediction> predictions =
                CALIBRATION.model().predict(Example.newSamples().spectra(), Notes.NONE, Progress.NONE);
        assertFalse(predictions.get(8).flags().isEmpty());
        assertTrue(predictions.stream()
                        .filter(prediction -> prediction.flags().isEmpty())
                        .count()
                >= 18);
    }

    private static Calibration calibrate(Plan plan) {
        return Calibration.run(Example.dataSet(), plan, "example", Progress.NONE);
    }
}
