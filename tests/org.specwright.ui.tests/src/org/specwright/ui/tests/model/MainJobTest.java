package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.addStep;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.importFile;
import static org.specwright.ui.tests.model.ModelWindow.newModel;
import static org.specwright.ui.tests.model.ModelWindow.stepsText;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.User;

/** From a file of spectra to a saved model and its predictions, through the window alone. */
class MainJobTest extends InWindow {
    @Test
    void theTabletsGiveThePublishedErrors() throws IOException {
        Path tablets = realData("sets/tablets/instrument1.csv");
        List<String> lines = Files.readAllLines(tablets);
        Path testRows = Files.write(
                folder.resolve("test-rows.csv"),
                Stream.concat(lines.stream().limit(1), lines.stream().filter(line -> line.contains(",test,")))
                        .toList());

        calibrateAndPredict(tablets, "assay", "5.136", testRows, "4.715");
    }

    @Test
    void simulatedSpectraGiveWhatTheCommandLineGives() throws IOException {
        Path first = folder.resolve("simulated.csv");
        Path second = folder.resolve("simulated-new.csv");
        DataFiles.write(Example.dataSet(), first, Notes.NONE);
        DataFiles.write(Example.newSamples(), second, Notes.NONE);
        Path model = folder.resolve("reference.swmodel");
        String built = CommandLine.run(
                "calibrate",
                first,
                "--property",
                "moisture",
                "--method",
                "pls(components=4)",
                "--cv",
                "loo",
                "-o",
                model,
                "--json");
        String validated = CommandLine.run("validate", model, second, "--json");

        calibrateAndPredict(
                first, "moisture", CommandLine.figure(built, "secv"), second, CommandLine.figure(validated, "sep"));
    }

    private void calibrateAndPredict(Path first, String property, String secv, Path second, String sep)
            throws IOException {
        importFile(first);
        newModel(property);
        assertEquals("Model", perspective());
        User.choose("Cross-validation", "Leave one out");
        User.enter("Components", "4");
        assertEquals(secv, figure("RMSECV"));

        addStep("Scatter and baseline", "Standard normal variate (SNV)");
        addStep("Smoothing and derivatives", "Savitzky-Golay");
        User.enter("Derivative", "1");
        User.click("Move the step up");
        assertTrue(stepsText().matches("savgol\\(.*derivative=1.*\\) \\| snv"), stepsText());
        assertNotEquals(secv, figure("RMSECV"));
        assertNotEquals("", figure("RMSECV"));
        Screenshots.take("main-job-" + property);
        User.click("Remove the step");
        User.click("Remove the step");
        assertEquals(secv, figure("RMSECV"));

        assertTrue(editorTabs().contains("*" + property));
        User.menu("File", "Save");
        assertTrue(editorTabs().contains(property));

        User.click("Predict");
        User.willChoose(second);
        User.click("Open Files…");
        assertEquals(sep, figure("RMSEP"));
        assertSays("Lower 95 %");
        Screenshots.take("main-job-" + property + "-predictions");
        Path exported = folder.resolve("predictions.csv");
        User.willChoose(exported);
        User.click("Export…");
        User.click("Close");
        assertEquals("\uFEFF" + CommandLine.run("predict", item(property).file(), second), Files.readString(exported));
    }
}
