package org.specwright.ui.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.io.DataFiles;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class InstrumentWindowTest extends InWindow {
    @Test
    void fromTheWelcomePageThroughTheChecklistToADataSet(@TempDir Path elsewhere) throws IOException {
        User.menu("Help", "Welcome");
        Screenshots.take("instrument-welcome");
        User.click("Connect an instrument");
        assertShown("A simulated spectrometer that measures");
        Screenshots.take("instrument-unconnected");
        AtTheInstrument.connect("none");
        assertShown("the wavelength calibration has not been done");
        assertShown("of full scale");

        User.click("Collect spectra");
        User.type("Sample name", "Lot <7> & 8");
        User.click("Measure Sample");
        assertTrue(User.answer("Measure Sample", "OK").contains("may not measure samples"));

        User.click("Run Step");
        assertEquals(List.of("✓ passed", "○ to do"), statuses().subList(0, 2));
        Screenshots.take("instrument-calibrated");
        User.click("Run All Open");
        assertEquals(10, Collections.frequency(statuses(), "✓ passed"));
        assertShown("Ready to measure samples.");

        User.click("Measure Sample");
        User.enter("Sample name", "Lot 9");
        assertShown("The series has 2 spectra.");
        Screenshots.take("instrument-sample");
        Path series = Ui.get(() -> OpenProject.get().project().folder()).resolve("spectra/measured-spectra");
        assertEquals(
                List.of("Lot <7> & 8", "Lot 9"),
                DataFiles.read(series, Notes.NONE).spectra().names());

        User.willChoose(elsewhere.resolve("report.html"));
        User.click("Report…");
        assertTrue(Files.readString(elsewhere.resolve("report.html")).contains("10 of 10"));
        User.willChoose(elsewhere.resolve("again.html"));
        User.menu("Model", "Export Report…");
        assertTrue(Files.readString(elsewhere.resolve("again.html")).contains("10 of 10"));

        User.choose("Channel", "2");
        assertShown("channel 2, may not measure samples: the fibre correction has not been done");
        User.click("Import Series…");
        User.click("Import");
        assertEquals(
                2,
                Ui.get(() -> OpenProject.get()
                        .data(Editors.active().orElseThrow())
                        .get()
                        .count()));
        User.click("Instrument");
        User.click("Live signal");
        User.enter("Integration time", "500");
        User.click("Scan");
        assertShown("points saturated");
        User.click("Find Time");
        assertFalse(Widgets.text().contains("saturated"));

        User.menu("Help", "Welcome");
        assertFalse(Widgets.text().contains("Checklist"));
    }

    @Test
    void aFaultFailsItsTestAndClosesTheChannel() {
        AtTheInstrument.qualify();
        AtTheInstrument.connect("lamp flicker");
        assertShown("Ready to measure samples.");

        User.click(Ui.get(() -> checklist().getItem(7)));
        User.click("Run Step");

        assertEquals("✗ failed", statuses().get(7));
        assertShown("the internal noise test failed");
        Screenshots.take("instrument-failed");
        assertShown("Checks noise and baseline drift in full light");
        List<Double> used = Widgets.rows(Widgets.all(Table.class).get(1)).stream()
                .map(row -> Double.valueOf(row.get(4)))
                .toList();
        assertTrue(used.get(0) > 100 && used.get(0).equals(Collections.max(used)), used::toString);

        PlotView history = Widgets.all(PlotView.class).get(2);
        User.mouse(history.plotArea(), Ui.get(() -> history.locationOf(0).orElseThrow()));
        assertShown("An earlier run, which passed");
        assertEquals(1, Ui.get(Widgets.all(Table.class).get(2)::getSelectionIndex), "The newest run is the first line");
        User.menu("View", "Dark Theme");
        Screenshots.take("instrument-dark");
    }

    @Test
    void aChangedToleranceOutdatesItsTestAndAWrongOneIsRefused() {
        AtTheInstrument.qualify();
        User.click("Settings…");
        Screenshots.take("instrument-settings");
        User.click("External standards");
        User.enter("White", "0,99");
        User.click("OK");
        assertTrue(User.answer("Instrument Settings", "OK").contains("Give percent"));
        User.enter("White", "99");
        User.click("Tolerances");
        User.type("Linearity: slope", "0,02");
        User.click("OK");

        assertEquals("! out of date", statuses().get(9));
        assertEquals(9, Collections.frequency(statuses(), "✓ passed"));
    }

    @Test
    void aChannelGetsAProbeOfItsOwn() {
        User.menu("View", "Instrument");
        AtTheInstrument.connect("none");
        int steps = statuses().size();
        User.click("Channel…");
        User.click("Probe");
        User.choose("Probe", "reflectance probe");
        Screenshots.take("instrument-channel");
        User.click("OK");

        assertEquals(steps - 2, statuses().size());
        assertEquals(
                Map.of(1, Map.of("probe", "reflectance")),
                Ui.get(Connected::current).orElseThrow().history().settings().channels());
    }

    @Test
    void aBareDeviceAsksForItsStandards() {
        AtTheInstrument.connect("bare", "none");
        Button run = Widgets.find(Button.class, "Run Step");
        // User.click would wait for the step, which waits for the answers.
        run.getDisplay().asyncExec(() -> run.notifyListeners(SWT.Selection, new Event()));
        for (String instruction : List.of("white standard", "Block the light", "wavelength standard")) {
            Ui.waitUntil(
                    instruction,
                    () -> !Widgets.dialogTitle().isEmpty() && Widgets.text().contains(instruction));
            Button proceed = Widgets.find(Button.class, "Continue");
            Ui.get(() -> {
                proceed.notifyListeners(SWT.Selection, new Event());
                return proceed;
            });
        }
        Ui.settle();

        assertEquals("✓ passed", statuses().get(0));
    }

    @Test
    void aSilentDeviceIsAMessageAndAnotherProjectDisconnects() {
        AtTheInstrument.connect("no answer");
        User.click("Run All Open");
        assertTrue(User.answer("Instrument", "OK").contains("does not answer"));

        useExample();

        assertEquals(Optional.empty(), Ui.get(Connected::current));
    }

    private static Table checklist() {
        return Widgets.all(Table.class).get(0);
    }

    private static List<String> statuses() {
        return Widgets.rows(checklist()).stream().map(row -> row.get(1)).toList();
    }

    private static void assertShown(String text) {
        assertTrue(Widgets.text().contains(text), Widgets.text());
    }
}
