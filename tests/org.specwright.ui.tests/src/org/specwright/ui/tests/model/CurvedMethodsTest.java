package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.model.plan.Recipe;
import org.specwright.plot.Layer;
import org.specwright.project.Item;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** The kernel, local and blended methods in the model editor. */
class CurvedMethodsTest extends InWindow {
    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void eachKernelMethodShowsItsOwnPlotAndTheImportanceOfTheWavelengths() {
        Map.of(
                        "Ridge regression",
                        "Leverage",
                        "Kernel ridge regression",
                        "Leverage",
                        "Gaussian process regression",
                        "Uncertainty",
                        "Support vector regression",
                        "Weight")
                .forEach((method, figure) -> {
                    User.choose("Method", method);
                    openTab("Method");
                    assertEquals(1, layersOf(figure + " of each sample").size(), method);
                    openTab("Importance");
                    assertEquals(1, layersOf("Importance of the wavelengths").size(), method);
                });
    }

    @Test
    void thePropertyIsTransformedInTheMethodsForm() {
        String secv = ModelWindow.figure("RMSECV");

        User.choose("Transform the property", "logarithm");

        assertEquals("log", recipe().method().arguments().get("transform"));
        assertNotEquals(secv, ModelWindow.figure("RMSECV"));
    }

    @Test
    void aLocalModelListsTheNeighboursOfTheSelectedSample() {
        assertTrue(Ui.get(() -> tab("Neighbours").isEmpty()));
        User.choose("Method", "Local PLS");
        User.enter("Neighbours", "20");

        ModelWindow.clickSample(ModelWindow.plot("Residuals"), 3);
        openTab("Neighbours");

        ModelWindow.assertSays(" is predicted from these 20 calibration spectra.");
        assertFalse(ModelWindow.table("Neighbour").isEmpty());
        Screenshots.take("local-model");
    }

    @Test
    void aBlendLearnsItsWeightsAgainWhenItsMembersChange() {
        User.choose("Method", "Blend");
        User.click("Duplicate");
        User.choose("Its method", "Ridge regression");
        User.enter("Weights", "70;30");
        openTab("Method");

        assertArrayEquals(
                new double[] {70, 30},
                ((Layer.Bars) layersOf("Weights of the members").get(0)).height(),
                1e-9);
        User.click("Duplicate");
        assertFalse(recipe().method().arguments().containsKey("weights"));
        assertEquals(3, ((Layer.Bars) layersOf("Weights of the members").get(0)).height().length);
    }

    @Test
    void aModelLearnsFromItsValidationRowsAndKeepsTheirSep() {
        User.choose("Split", "Duplex");
        String sep = ModelWindow.figure("RMSEP, validation");

        User.click("Refit with validation rows");

        assertFalse(sep.isEmpty());
        assertEquals(sep, ModelWindow.figure("RMSEP, validation"));
        ModelWindow.assertSays("validated it first");
    }

    @Test
    void theSearchOnMeatFindsABlendThatOpensWithItsWeights() {
        Item meat = add("Meat", DataFiles.read(realData("sets/tecator/tecator.csv"), Notes.NONE));
        Ui.act(() -> Editors.open(meat));
        User.click("Auto Model");
        User.click("Work out the expected error");
        User.click("Start");
        Ui.waitUntil(
                "the search has ended",
                () -> Widgets.text().contains("The best single linear equation has rank")
                        && Widgets.all(Button.class).stream()
                                .anyMatch(button -> button.getText().equals("Start")));
        Screenshots.take("search-of-meat");

        User.click("Open as New Model");
        openTab("Importance");

        assertEquals(1, layersOf("Importance of the wavelengths").size());
        assertFalse(ModelWindow.figure("Members").isEmpty());
        Screenshots.take("blend-of-meat");
    }

    private static List<Layer> layersOf(String title) {
        PlotView view = ModelWindow.plot(title);
        return Ui.get(() -> view.plot().orElseThrow().layers());
    }

    private static void openTab(String title) {
        User.click(Ui.get(() -> tab(title).orElseThrow()));
    }

    private static Optional<CTabItem> tab(String title) {
        return Widgets.all(CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(tab -> tab.getText().strip().equals(title))
                .findFirst();
    }

    private static Recipe recipe() {
        return Ui.get(
                () -> OpenProject.get().plan(item(Example.MODEL_NAME)).get().recipe());
    }
}
