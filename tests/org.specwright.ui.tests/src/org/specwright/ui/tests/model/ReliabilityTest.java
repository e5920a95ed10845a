package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.example.Example;
import org.specwright.model.ModelFile;
import org.specwright.plot.Layer;
import org.specwright.project.Item;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** The expected error, suspect reference values and warnings in the window. */
class ReliabilityTest extends InWindow {
    private static final int SLIPPED = 9;

    /** The example has a wrong value of its own. */
    private static final int WRONG = 90;

    @Test
    void aSlippedDecimalPointIsNamedShownAndExcludedWithOneClickEach() {
        Item data = add("Grain", withSlip());
        User.open("Grain");
        ModelWindow.newModel("protein");
        double spoilt = Double.parseDouble(ModelWindow.figure("Expected error"));
        String name = withSlip().spectra().names().get(SLIPPED);

        ModelWindow.assertSays("2 reference values are suspect: " + name + ", G-091.");
        User.click("Show Suspects");
        assertArrayEquals(new int[] {SLIPPED, WRONG}, Ui.get(ModelWindow.plot("Residuals")::selectedRows));
        Screenshots.take("suspect-reference");
        User.click("Exclude Suspects");

        assertFalse(Widgets.text().contains("are suspect"));
        assertTrue(Double.parseDouble(ModelWindow.figure("Expected error")) < spoilt / 10);
        String json = CommandLine.run(
                "calibrate",
                data.file(),
                "--property",
                "protein",
                "--exclude-suspects",
                "-o",
                folder.resolve("m.swmodel"),
                "--json");
        assertEquals(CommandLine.figure(json, "expectedError"), ModelWindow.figure("Expected error"));
        PlotView plot = ModelWindow.plot("Predicted against reference");
        Layer.Points points =
                (Layer.Points) Ui.get(() -> plot.plot().orElseThrow().layers().get(1));
        assertTrue(points.marks().names().get(0).startsWith(name + " (off the scale"));
        Screenshots.take("suspect-excluded");
    }

    @Test
    void aModelIsPublishedWithAWarningUnlessItWasValidated() {
        useExample();
        add(
                "All calibrate",
                Example.dataSet()
                        .withRoles(Collections.nCopies(Example.dataSet().count(), Role.CALIBRATION)));
        User.open("All calibrate");
        ModelWindow.newModel("moisture");
        User.menu("View", "Validate");

        User.click("Publish…");
        String unchecked = User.answer("Publish", "Cancel");
        User.choose("Validate on", Example.NEW_SAMPLES_NAME);
        User.click("Publish…");
        String checked = User.answer("Publish", "Publish");

        assertTrue(unchecked.contains("without a validation"), unchecked);
        assertFalse(checked.contains("without a validation"), checked);
        assertEquals(
                List.of("the samples of " + Example.NEW_SAMPLES_NAME),
                ModelFile.read(item("moisture v1").file()).provenance().validatedOn());
    }

    @Test
    void theRowsThatFittedATransferAreNotOfferedAsHeldBack() {
        useExample();
        DataSet second = Example.secondInstrument();
        add("Plant", second.withRoles(Collections.nCopies(second.count(), Role.CALIBRATION)));
        User.open(Example.MODEL_NAME);
        User.click("Transfer");
        User.choose("Transfer by", "Slope and bias");
        User.choose("Second", "Plant");

        User.click("Add to Project…");
        User.answer("Add to Project", "OK");

        ModelWindow.assertSays("was held back from the transfer");
        assertEquals("", ModelWindow.figure("RMSEP"));
    }

    private static DataSet withSlip() {
        DataSet data = Example.dataSet();
        double[] protein = data.column("protein").numbers().clone();
        protein[SLIPPED] *= 10;
        return data.with(Column.ofNumbers("protein", protein))
                .withRoles(Collections.nCopies(data.count(), Role.CALIBRATION));
    }
}
