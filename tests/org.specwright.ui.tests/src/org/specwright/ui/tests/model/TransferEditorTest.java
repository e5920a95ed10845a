package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.example.Example;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.plot.Plot;
import org.specwright.project.Item;
import org.specwright.project.TransferChoices;
import org.specwright.ui.OpenProject;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class TransferEditorTest extends InWindow {

    @Test
    void twoDataSetsBecomeAModelForTheSecondInstrument() throws IOException {
        add("Laboratory", Example.dataSet());
        Item second = add("Plant", Example.secondInstrument());
        User.open("Laboratory");
        ModelWindow.newModel("protein");
        ModelWindow.typeSteps("savgol(window=11,derivative=1) | snv");
        User.click("Transfer");
        assertEquals("Transfer", perspective());
        assertSays("Choose the second instrument's spectra");
        User.enter("How many", "9");
        assertEquals(9, ModelWindow.table("Sample").size());

        User.choose("Second", "Plant");
        assertEquals("18", figure("Transfer samples"));
        assertTrue(Double.parseDouble(figure("Expected error")) < 0.7 * Double.parseDouble(figure("Without transfer")));
        assertEquals(
                figure("Without transfer"),
                ModelWindow.line("Method", "No transfer").get(2));
        assertNotNull(ModelWindow.plot("Error by number of samples"));
        Screenshots.take("transfer");

        int compared = ModelWindow.table("Method").size();
        TableItem line = Widgets.find(TableItem.class, "Piecewise DS");
        User.click(line);
        Ui.act(() -> line.getParent().notifyListeners(SWT.DefaultSelection, new Event()));
        assertEquals("Piecewise DS (PDS)", ModelWindow.chosen("Transfer by"));
        assertEquals(compared, ModelWindow.table("Method").size());
        User.enter("Window", "9");
        List<String> taken = ModelWindow.table("Method").stream()
                .filter(cells -> cells.contains("chosen"))
                .findFirst()
                .orElseThrow();
        assertTrue(taken.get(1).startsWith("window 9"), taken::toString);
        assertEquals(figure("Expected error"), taken.get(2));
        String sep = figure("RMSEP, test");
        Path report = folder.resolve("transfer.html");
        User.willChoose(report);
        User.click("Report");
        assertTrue(Files.readString(report).contains(sep));

        ModelWindow.runCopiedCommands(folder);
        Model rebuilt = ModelFile.read(folder.resolve("protein-transferred.swmodel"));
        assertEquals(
                sep,
                Numbers.figure(Validation.run(rebuilt, Example.secondInstrument(), "", Progress.NONE)
                        .figures()
                        .error()));

        User.click("Add to Project…");
        User.type("Name", "Protein at the plant");
        User.answer("Add to Project", "OK");
        assertSays("transferred by PDS (window 9");
        assertEquals(List.of("Plant", sep), List.of(ModelWindow.chosen("Validate on"), figure("RMSEP")));
        Model moved = ModelFile.read(item("Protein at the plant").file());
        assertEquals(
                second.id(),
                moved.provenance().transfer().orElseThrow().secondary().origin().name());
        assertEquals(
                sep,
                Numbers.figure(Validation.run(moved, Example.secondInstrument(), "", Progress.NONE)
                        .figures()
                        .error()));
    }

    @Test
    void theUserChoosesWhichSamplesAreUsed() {
        openTheExample();
        User.choose("Transfer by", "Piecewise DS (PDS)");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        User.choose("Transfer with", "My own choice");
        Table list = Widgets.all(Table.class).get(0);
        Ui.act(() -> IntStream.range(0, 6).forEach(line -> list.getItem(line).setChecked(true)));
        User.answer("Choose Samples", "OK");
        assertEquals("6", figure("Transfer samples"));
        ModelWindow.runCopiedCommands(folder);
        assertTrue(ModelWindow.clipboard().matches(".*( --use \\S+){6} --method.*"), ModelWindow::clipboard);
        ModelWindow.undo();
        assertEquals("18", figure("Transfer samples"));
    }

    @Test
    void furtherInstrumentsAndTheCurveOfASettingAreShown() {
        openTheExample();
        User.choose("Transfer by", "EPO (external parameters)");
        assertSays("They cover");
        Screenshots.take("transfer-suggested");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        User.click("Setting");
        assertNotNull(ModelWindow.plot("Error by directions"));
        add("Third", Example.secondInstrument());
        User.open(Example.MODEL_NAME);
        User.click("Transfer");
        Ui.act(() -> Widgets.all(ExpandableComposite.class).forEach(section -> section.setExpanded(true)));
        User.choose("Add", "Third");
        Screenshots.take("transfer-further");
        User.choose("Transfer by", "Slope and bias");
        assertSays("makes no use of the further instruments");
    }

    @Test
    void theComparisonOfAllMethodsIsATableAndIsCalculatedOnce() {
        openTheExample();
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        String best = figure("Expected error");
        Plot drawn = Ui.get(() -> ModelWindow.plot("Spectra after").plot().orElseThrow());
        Tables.assertNothingIsClipped("Method");
        Tables.assertFits("Method");
        Tables.assertSortsFiltersAndCopies("Method", "RMSECV", "Piecewise");

        User.enter("How many", "8");
        User.menu("File", "Save");
        assertSame(drawn, Ui.get(() -> ModelWindow.plot("Spectra after").plot().orElseThrow()));

        User.choose("Transfer by", "Slope and bias");
        assertNotEquals(best, figure("Expected error"));
        // Read in the same turn of the window, in which no calculation can have ended.
        assertEquals(best, Ui.get(() -> {
            OpenProject.get()
                    .choices(item(Example.MODEL_NAME), TransferChoices.FILE)
                    .edit("Change method", TransferChoices.FILE.read(item(Example.MODEL_NAME)));
            return figure("Expected error");
        }));

        User.click(Ui.get(() -> Widgets.all(CTabItem.class).stream()
                .filter(tab -> tab.getText().matches(" Notes \\(\\d\\) "))
                .findFirst()
                .orElseThrow()));
        assertSays("were resampled onto the model's axis");
    }

    @Test
    void choicesAreUndoneAskedAboutAndSaved() {
        openTheExample();
        User.choose("Transfer by", "Piecewise DS (PDS)");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        String error = figure("Expected error");
        User.enter("Window", "7");
        assertNotEquals(error, figure("Expected error"));

        User.menu("Edit", "Undo Change method");
        assertEquals(error, figure("Expected error"));
        assertEquals(List.of(Example.MODEL_NAME, "*Protein: transfer"), editorTabs());

        Ui.act(() -> page().closeEditor(page().getActiveEditor(), true));
        assertTrue(User.answer("Unsaved changes", "Save").contains("the transfer of \"Protein\""));
        TransferChoices saved = TransferChoices.FILE.read(item(Example.MODEL_NAME));
        assertEquals(
                List.of(item(Example.SECOND_INSTRUMENT_NAME).id(), "pds"), List.of(saved.second(), saved.methodText()));
    }

    @Test
    void eachInstrumentsSamplesAreSelectedAndMarkedInTheirOwnDataSet() {
        openTheExample();
        List<String> suggested =
                ModelWindow.table("Sample").stream().map(cells -> cells.get(0)).toList();
        assertEquals(
                suggested.stream().sorted().toList(),
                ModelWindow.runCopiedCommands(folder).lines().toList());
        User.click(Widgets.find(TableItem.class, suggested.get(0)));
        int[] row = {Example.dataSet().spectra().names().indexOf(suggested.get(0))};
        assertArrayEquals(row, selectedIn(Example.DATA_SET_NAME));
        assertArrayEquals(row, Ui.get(ModelWindow.plot("Samples to measure")::selectedRows));

        User.choose("Transfer by", "Piecewise DS (PDS)");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        Ui.act(() -> OpenProject.get()
                .selection(item(Example.SECOND_INSTRUMENT_NAME))
                .set(BitSet.valueOf(new long[] {2})));
        assertArrayEquals(new int[] {1}, Ui.get(ModelWindow.plot("Spectra before")::selectedRows));
        double difference =
                Double.parseDouble(ModelWindow.line("Method", "Piecewise DS").get(3));
        User.click("Transfer samples");
        Tables.assertNothingIsClipped("Second, after");
        assertSays("18 rows, 1 selected");
        assertEquals(
                difference,
                Math.sqrt(ModelWindow.table("Second, after").stream()
                        .mapToDouble(cells -> Math.pow(Double.parseDouble(cells.get(5)), 2))
                        .average()
                        .orElseThrow()),
                1e-3 * difference);
        User.contextMenu(ModelWindow.plot("Results compared").plotArea(), "Mark as Outlier");

        assertEquals("17", figure("Transfer samples"));
        assertArrayEquals(row, selectedIn(Example.DATA_SET_NAME));
        ModelWindow.undo();
        assertEquals("18", figure("Transfer samples"));
    }

    @Test
    void aLongTransferIsCancelled() {
        openTheExample();
        User.choose("Transfer by", "Piecewise DS (PDS)");
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        ModelWindow.makeEndless(item(Example.MODEL_NAME));

        ModelWindow.cancelCalculation();

        assertSays("The calculation was cancelled.");
        assertEquals("", figure("Expected error"));
        ModelWindow.undo();
        assertEquals("18", figure("Transfer samples"));
    }

    private void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
        User.click("Transfer");
    }

    private static int[] selectedIn(String dataSet) {
        return Ui.get(
                () -> OpenProject.get().selection(item(dataSet)).rows().stream().toArray());
    }
}
