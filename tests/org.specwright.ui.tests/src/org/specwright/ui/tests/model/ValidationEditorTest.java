package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.chosen;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.line;
import static org.specwright.ui.tests.model.ModelWindow.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.model.history.Correction;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.plot.Plot;
import org.specwright.project.Item;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ValidationEditorTest extends InWindow {
    private static final String TAB = Example.MODEL_NAME + ": validation";
    private static final String PARTLY_FITTED = "fitted to samples that it is judged on";

    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void modelsAreComparedOnTheSameSamples() throws IOException {
        String good = figure("RMSEP, validation");
        ModelWindow.newModel("protein");
        User.enter("Components", "1");
        String poor = figure("RMSEP, validation");

        User.menu("View", "Validate");
        User.click(Example.MODEL_NAME);
        assertEquals(List.of(poor, good), line("Figure", "RMSEP").subList(1, 3));
        assertEquals(List.of("30", "30"), line("Figure", "Samples").subList(1, 3));
        assertSays("Protein has the least RMSEP");
        assertSays("is significantly worse");
        Screenshots.take("validation-comparison");

        Path report = folder.resolve("comparison.html");
        User.willChoose(report);
        User.click("Report");
        String html = Files.readString(report);
        assertTrue(html.contains(good) && html.contains(poor));
        assertTrue(html.contains("builds the model again, in the folder of its project"));
    }

    @Test
    void theVariablesOfSeveralSelectorsStandOnOneSpectrum() {
        for (String selector : List.of("spa(max=5)", "exhaustive(every=20)")) {
            Plan plan = Plan.of(Recipe.of("protein")
                    .withSelector(Optional.of(Call.parse(selector)))
                    .withMethod(Call.of("mlr"))
                    .withCrossValidation(Call.of("none")));
            Ui.act(() -> Editors.open(OpenProject.get()
                    .addModel(
                            Call.parse(selector).id(),
                            item(Example.MODEL_NAME).dataSetBehind().orElseThrow(),
                            plan)));
        }
        User.menu("View", "Validate");
        User.click("spa");

        assertEquals(
                3,
                Ui.get(() -> ModelWindow.plot("Chosen variables").plot().orElseThrow())
                        .layers()
                        .size());
        Screenshots.take("validation-selectors");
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
        assertEquals(Numbers.figure(0), figure("Bias"));
        assertSays("The model was corrected on these samples");
        assertFalse(Widgets.text().contains(PARTLY_FITTED));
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
        String sep = figure("RMSEP, validation");
        User.menu("View", "Validate");
        assertEquals("6", figure("Samples"));
        assertEquals(sep, figure("RMSEP"));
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
        assertEquals(CommandLine.figure(json, "sep"), figure("RMSEP"));
    }

    @Test
    void choicesAreUndoneAskedAboutSavedAndFoundAgain() {
        User.menu("View", "Validate");
        String own = figure("RMSEP");
        User.choose("Validate on", Example.NEW_SAMPLES_NAME);
        User.choose("Correct", "Bias");
        String corrected = figure("RMSEP, corrected");
        assertEquals(List.of(Example.MODEL_NAME, "*" + TAB), editorTabs());

        User.menu("Edit", "Undo Change correction");
        User.menu("Edit", "Undo Change samples");
        assertEquals(List.of(Example.DATA_SET_NAME, "Nothing"), List.of(chosen("Validate on"), chosen("Correct")));
        assertEquals(own, figure("RMSEP"));
        assertEquals(List.of(Example.MODEL_NAME, TAB), editorTabs());
        ModelWindow.redo();
        ModelWindow.redo();

        closeEditor();
        assertTrue(User.answer("Unsaved changes", "Save").contains("the validation of \"Protein\""));
        User.menu("View", "Validate");
        User.choose("Correct", "Nothing");
        closeEditor();
        User.answer("Unsaved changes", "Don't Save");
        User.menu("View", "Validate");
        assertEquals(corrected, figure("RMSEP, corrected"));
        assertEquals(
                Optional.of(Correction.Method.BIAS),
                ValidationChoices.FILE.read(item(Example.MODEL_NAME)).correction());
    }

    @Test
    void theSelectionIsThatOfTheDataSetAndMarksAreUndoneInTurnWithChoices() {
        ModelWindow.clickSample(plot("Influence"), 16);
        User.menu("View", "Validate");
        assertArrayEquals(new int[] {16}, Ui.get(plot("Residuals")::selectedRows));

        selectInTable("G-004");
        User.contextMenu(plot("Residuals").plotArea(), "Mark as Outlier");
        assertEquals("29", figure("Samples"));
        assertEquals(
                Map.of(3, Role.OUTLIER),
                Ui.get(() ->
                        OpenProject.get().plan(item(Example.MODEL_NAME)).get().roles()));

        User.choose("Validate on", Example.NEW_SAMPLES_NAME);
        assertArrayEquals(new int[0], Ui.get(plot("Residuals")::selectedRows));
        selectInTable("N-009");
        Item fresh = item(Example.NEW_SAMPLES_NAME);
        assertEquals(
                "{8}", Ui.get(() -> OpenProject.get().selection(fresh).rows().toString()));
        User.contextMenu(plot("Residuals").plotArea(), "Mark as Outlier");
        assertEquals("23", figure("Samples"));
        User.menu("File", "Save");
        assertEquals(Role.OUTLIER, project().readData(fresh).current().roles().get(8));
        assertEquals(List.of(Example.MODEL_NAME, TAB), editorTabs());

        for (String samples : List.of("24", "29", "30")) {
            ModelWindow.undo();
            assertEquals(samples, figure("Samples"));
        }
        for (String samples : List.of("29", "24", "23")) {
            ModelWindow.redo();
            assertEquals(samples, figure("Samples"));
        }
    }

    @Test
    void theCopiedCommandsGiveTheFiguresOfACorrectionOnTheModelsOwnSplit() {
        ModelWindow.newModel("protein");
        User.choose("Split", "Duplex");
        User.menu("View", "Validate");
        assertEquals(figure("RMSEP"), CommandLine.figure(ModelWindow.runCopiedCommands(folder, "--json"), "sep"));

        User.click(Example.MODEL_NAME);
        User.choose("Correct", "Slope and intercept");
        User.choose("Rows", "Validation");
        assertSays(PARTLY_FITTED);
        List<String> shown = line("Figure", "RMSEP").subList(1, 4);

        String printed = ModelWindow.runCopiedCommands(folder);
        assertTrue(printed.lines().anyMatch(row -> row.matches("RMSEP +" + String.join(" +", shown))), printed + shown);
        assertEquals(3, Set.copyOf(shown).size());
    }

    @Test
    void aLongValidationIsCancelledAndStaysSoUntilItsInputChanges() {
        User.menu("View", "Validate");
        ModelWindow.makeEndless(item(Example.MODEL_NAME));

        ModelWindow.cancelCalculation();
        add("Unrelated", Example.newSamples());

        assertSays("The calculation was cancelled.");
        assertEquals("", figure("RMSEP"));
        ModelWindow.undo();
        assertEquals("30", figure("Samples"));
    }

    @Test
    void theTablesFitAndAreSortedFilteredAndCopied() {
        User.menu("View", "Validate");
        Tables.assertNothingIsClipped("Definition");
        Tables.assertFits("Definition");

        User.type("Filter", "t-test");

        assertEquals(
                List.of("Bias differs from 0", "Slope differs from 1"),
                ModelWindow.table("Figure").stream().map(cells -> cells.get(0)).toList());
        User.click(Widgets.find(CTabItem.class, "Samples"));
        Tables.assertNothingIsClipped("Residual");
        Tables.assertSortsFiltersAndCopies("Residual", "Residual", "G-02");
    }

    @Test
    void savingAndEditsOfOtherItemsCalculateNothingAgain() {
        User.menu("View", "Validate");
        User.choose("Rows", "Validation");
        Plot drawn = Ui.get(() -> plot("Residuals").plot().orElseThrow());

        User.menu("File", "Save");
        add("Unrelated", Example.newSamples());

        assertSame(drawn, Ui.get(() -> plot("Residuals").plot().orElseThrow()));
    }

    private static void closeEditor() {
        Ui.act(() -> page().closeEditor(page().getActiveEditor(), true));
    }

    private static void selectInTable(String sample) {
        User.click(Widgets.find(CTabItem.class, "Samples"));
        User.click(Widgets.find(TableItem.class, sample));
    }

    private static double[] predictions(Path model, Path spectra) {
        return CommandLine.run("predict", model, spectra)
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[1]))
                .toArray();
    }
}
