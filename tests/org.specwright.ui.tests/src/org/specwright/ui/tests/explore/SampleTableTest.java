package org.specwright.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.ui.Commands;
import org.specwright.ui.Projects;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class SampleTableTest extends InDataSetEditor {
    @Test
    void aLineThatCountsAsFilledWithoutItsTextIsFilledWhenPainted() {
        Table table = table();
        Ui.act(() -> {
            table.getItem(2).setText("");
            table.redraw();
        });
        String name = data().spectra().names().get(2);
        Ui.waitUntil("the line is back", () -> table.getItem(2).getText().equals(name));
    }

    @Test
    void aPastedColumnFindsItsSamplesByNameAndIsUndoneAtOnce() {
        List<String> names = data().spectra().names();
        paste("Sample\tash & oil\r\n" + names.get(2) + "\t1,5\r\nnobody\t9\r\n" + names.get(0) + "\tn.d.\r\n");
        assertEquals(
                List.of("n.d.", "", "1.5"), data().column("ash & oil").cells().subList(0, 3));
        assertTrue(Widgets.text().contains("Not found: nobody."));
        User.click("Undo Paste");
        assertEquals(Example.dataSet(), data());
    }

    @Test
    void bareValuesGoToTheLinesThatAreShown() {
        User.type("Filter", "set = validation");
        User.click("sample");
        User.click("sample");
        clickCell(1, "protein");
        paste("1\n2\n");
        double[] expected = Example.dataSet().column("protein").numbers();
        expected[115] = 1;
        expected[111] = 2;
        assertArrayEquals(expected, data().column("protein").numbers());
    }

    @Test
    void aPasteThatDoesNotFitChangesNothingAndSaysWhy() {
        clickCell(1, "protein");
        paste("1\n".repeat(120));
        assertEquals(Example.dataSet(), data());
        assertTrue(Widgets.text().contains("Nothing was changed. The clipboard has 120 lines"));
    }

    @Test
    void aTypedValueBecomesAReferenceOutlierUntilTheImportIsRestored() {
        User.click("Reference values");
        User.choose("Property", "protein");
        clickCell(2, "protein");
        Stream.of("9", "9", ",", "5", "CR").forEach(User::press);
        assertEquals("99.5", data().column("protein").cells().get(2));
        assertEquals(List.of(data().spectra().names().get(3)), selectedInTable());
        User.click("Select 1 reference outlier");
        assertEquals(List.of(data().spectra().names().get(2)), selectedInTable());
        User.contextMenu(table(), "Restore Imported Values", "protein");
        assertEquals(Example.dataSet(), data());
    }

    @Test
    void aValueThatIsStillBeingTypedIsSavedToo() {
        clickCell(2, "protein");
        Stream.of("7", "M1+S").forEach(User::press);
        assertEquals(
                "7",
                project()
                        .readData(item(NAME))
                        .current()
                        .column("protein")
                        .cells()
                        .get(2));
    }

    @Test
    void aValueThatIsStillBeingTypedIsExportedToo() {
        clickCell(2, "protein");
        User.press("7");
        User.willChoose(folder.resolve("typed.csv"));
        Ui.act(() -> Commands.execute("org.specwright.ui.exportData", Map.of()));
        assertEquals(
                "7",
                DataFiles.read(folder.resolve("typed.csv"), Notes.NONE)
                        .column("protein")
                        .cells()
                        .get(2));
    }

    @Test
    void aValueThatIsStillBeingTypedCountsAsUnsaved() {
        clickCell(2, "protein");
        User.press("7");
        Ui.act(Projects::settleUnsaved);
        User.answer("Unsaved changes", "Save");
        assertEquals(
                "7",
                project()
                        .readData(item(NAME))
                        .current()
                        .column("protein")
                        .cells()
                        .get(2));
    }

    @Test
    void anAddedColumnTakesValues() {
        User.click("Add Column");
        User.type("Name of the new column", "ash");
        User.click("OK");
        clickCell(1, "ash");
        paste("0.25");
        assertEquals(List.of("", "0.25", ""), data().column("ash").cells().subList(0, 3));
    }

    @Test
    void theSelectionStaysWithItsSampleThroughSortingAndIsCopiedWithHeadings() {
        clickCell(1, "sample");
        User.click("protein");
        String name = data().spectra().names().get(1);
        assertEquals(List.of(name), selectedInTable());
        User.contextMenu(table(), "Copy Selected Rows");
        List<String> copied = Ui.get(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            String text = (String) clipboard.getContents(TextTransfer.getInstance());
            clipboard.dispose();
            return text.lines().toList();
        });
        assertEquals(2, copied.size());
        assertTrue(
                copied.get(0).startsWith("sample\tset\t") && copied.get(1).startsWith(name + "\tcalibration\t"),
                copied.toString());
    }

    private static void paste(String text) {
        Ui.act(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        User.contextMenu(table(), "Paste");
    }
}
