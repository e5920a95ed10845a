package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.io.DataFiles;
import org.specwright.core.text.Numbers;
import org.specwright.project.Example;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.User;

class ValidationEditorTest extends InWindow {
    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void modelsAreComparedOnTheSameSamples() throws IOException {
        String good = figure("SEP, validation");
        ModelWindow.newModel("protein");
        User.enter("Components", "1");
        String poor = figure("SEP, validation");

        User.menu("View", "Validate");
        User.click(Example.MODEL_NAME);
        assertEquals(List.of(poor, good), line("Figure", "SEP").subList(1, 3));
        assertEquals(List.of("30", "30"), line("Figure", "Samples").subList(1, 3));
        assertSays("Protein has the least SEP");
        assertSays("is significantly worse");
        Screenshots.take("validation-comparison");

        Path report = folder.resolve("comparison.html");
        User.willChoose(report);
        User.click("Report");
        String html = Files.readString(report);
        assertTrue(html.contains(good) && html.contains(poor));
    }

    @Test
    void aBiasIsFoundCorrectedAndPublishedForGood() throws IOException {
        DataSet samples = Example.newSamples();
        double[] shifted = Arrays.stream(samples.column("protein").numbers())
                .map(value -> value + 1)
                .toArray();
        Path file = folder.resolve("shifted.csv");
        DataFiles.write(samples.with(Column.ofNumbers("protein", shifted)), file, Notes.NONE);
        double[] plain = predictions(item(Example.MODEL_NAME).file(), file);
        double bias = IntStream.range(0, plain.length)
                .mapToDouble(i -> shifted[i] - plain[i])
                .average()
                .orElseThrow();

        User.menu("View", "Validate");
        User.willChoose(file);
        User.choose("Validate on", "From a file…");
        assertEquals(Numbers.figure(bias), figure("Bias, significant"));

        User.choose("Correct", "Slope and intercept");
        assertSays("needs at least 30 samples");
        User.choose("Correct", "Bias");
        assertEquals(0, Double.parseDouble(figure("Bias")), 1e-9);
        assertSays("fitted to samples that it is judged on");
        Screenshots.take("validation-correction");

        User.click("Publish…");
        User.answer("Publish", "Publish");
        Path published = item("Protein v1").file();
        assertSays("Corrected for bias on 24 samples");

        User.open(Example.MODEL_NAME);
        User.enter("Components", "1");
        User.menu("File", "Save");
        assertArrayEquals(
                Arrays.stream(plain).map(value -> value + bias).toArray(), predictions(published, file), 1e-9);
    }

    @Test
    void theSplitOfTheModelDecidesWhatIsHeldBack() {
        add("All calibrate", Example.newSamples());
        User.open("All calibrate");
        ModelWindow.newModel("moisture");
        User.menu("View", "Validate");
        assertSays("was held back from this model");

        User.click("Edit the recipe");
        User.choose("Split", "Duplex");
        String sep = figure("SEP, validation");
        User.menu("View", "Validate");
        assertEquals("6", figure("Samples"));
        assertEquals(sep, figure("SEP"));
    }

    @Test
    void anImportedModelIsValidatedLikeAnyOther() {
        Path file = folder.resolve("R&D protein.swmodel");
        User.willChoose(file);
        User.menu("Model", "Export Model…");
        User.willChoose(file);
        User.menu("Model", "Import Model…");
        assertTrue(editorTabs().contains("R&D protein"), editorTabs()::toString);

        User.choose("Validate on", Example.NEW_SAMPLES_NAME);
        String json =
                CommandLine.run("validate", file, item(Example.NEW_SAMPLES_NAME).file(), "--json");
        assertEquals(CommandLine.figure(json, "sep"), figure("SEP"));
    }

    private static double[] predictions(Path model, Path spectra) {
        return CommandLine.run("predict", model, spectra)
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[1]))
                .toArray();
    }
}
