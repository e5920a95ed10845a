package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.User;

/** Follows docs/tasks/model.md, checks its figures, and takes its pictures. */
class WalkthroughTest extends InWindow {
    @Test
    void theOutliersAreFoundAndTheModelPredictsAndIsTransferred() {
        useExample();
        User.open(Example.MODEL_NAME);
        assertEquals(List.of("3", "0.2860", "0.1812"), figures());

        ModelWindow.clickSample(ModelWindow.plot("Influence"), 16);
        Screenshots.take("walkthrough-outlier");
        User.contextMenu(ModelWindow.plot("Influence").plotArea(), "Mark as Outlier");
        ModelWindow.clickSample(ModelWindow.plot("Influence"), 57);
        User.contextMenu(ModelWindow.plot("Influence").plotArea(), "Mark as Outlier");
        ModelWindow.assertSays("1 reference value is suspect: G-091.");
        User.click("Exclude Suspects");
        assertEquals(List.of("4", "0.1294", "0.1351"), figures());
        User.menu("File", "Save");
        Screenshots.take("walkthrough-model-editor");

        User.click("Predict");
        User.choose("Spectra", Example.NEW_SAMPLES_NAME);
        ModelWindow.assertSays("High Q");
        Screenshots.take("walkthrough-predictions");
        User.click("Close");

        User.willChoose(folder.resolve("protein.onnx"));
        User.menu("Model", "Export for Other Programs…");
        assertTrue(User.answer("Export for Other Programs", "OK").contains("does not resample"));
        assertTrue(folder.resolve("protein.onnx").toFile().length() > 350 * Double.BYTES);

        User.click("Transfer");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        assertEquals("18", ModelWindow.figure("Transfer samples"));
        Screenshots.take("walkthrough-transfer");
    }

    private static List<String> figures() {
        return Stream.of("Components", "RMSECV", "RMSEP, validation")
                .map(ModelWindow::figure)
                .toList();
    }
}
