package org.specwright.ui.tests.imports;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.project.Kind;
import org.specwright.ui.Commands;
import org.specwright.ui.Theme;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ImportWizardTest extends InWindow {

    @Test
    void aChosenFileIsPreviewedAddedAndOpened() throws IOException {
        choose(write("R&D corn.csv", "Harvest\nid;fat;1100;1102\n007;12,5;0,435;1,286\nb;n.d.;0,5;1\n"));
        assertShown(
                "2 spectra, 1100 to 1102 nm, 2 points",
                "auto (Text table)",
                "auto (semicolon)",
                "auto (comma)",
                "auto (nm)",
                "\"n.d.\"");
        assertEquals(
                List.of("007", "12.5", "0.4350", "1.286"),
                Widgets.rows(Widgets.all(Table.class).get(0)).get(0).stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList());
        User.click("Import");
        assertEquals(List.of("R&D corn"), editorTabs());
        assertArrayEquals(
                new double[] {0.435, 1.286},
                imported("R&D corn").spectra().values().row(0));
    }

    @Test
    void escapeClosesTheWizardBeforeAnythingWasClicked() {
        User.menu("File", "Import Spectra…");
        User.press("ESC");
        Ui.waitUntil("the dialog has closed", () -> Widgets.dialogTitle().isEmpty());
    }

    @Test
    void anAmbiguousFileWaitsForTheOptionThatSettlesIt() throws IOException {
        choose(write("a.txt", "id\t1100\t1102\na\t1,286\t1,300\n"));
        assertShown("may be a decimal mark", "  2  a\t1,286");
        assertFalse(canImport());
        Screenshots.take("import-ambiguous");
        User.choose("Decimal mark", "comma");
        User.choose("Axis unit", "cm⁻¹");
        User.choose("Signal", "reflectance");
        User.type("Data set name", "Mine");
        User.click("Import");
        Spectra spectra = imported("Mine").spectra();
        assertArrayEquals(new double[] {1.286, 1.3}, spectra.values().row(0));
        assertEquals(AxisUnit.WAVENUMBER, spectra.axis().unit());
        assertEquals(Signal.REFLECTANCE, spectra.signal());
    }

    @Test
    void twoReadingsAreShownSideBySideAndEitherCanBeChosen() throws IOException {
        String points = IntStream.range(0, 60)
                .mapToObj(point -> {
                    double white = 3000 - 2 * Math.pow(point - 30, 2);
                    double ratio = 0.4 + 0.1 * Math.sin(point / 6.0);
                    return (1100 + 10 * point) + "," + white + "," + white * ratio + "," + 100 * ratio + "\n";
                })
                .collect(Collectors.joining());
        choose(write("leaf.csv", "nm,White,Target,Reflectance\n" + points));
        assertShown("As read: 1 spectrum", "3 spectra, 1100 to 1690 nm", "channels of the same measurement");
        Screenshots.take("import-two-readings");
        User.click("Use this reading (Only spectrum: all)");
        assertFalse(Widgets.text().contains("As read"));
        User.click("Import");
        assertEquals(
                List.of("White", "Target", "Reflectance"),
                imported("leaf").spectra().names());
    }

    @Test
    void theSpliceThatAFileProposesIsOneClickAway() {
        choose(realData("more-formats/svc/ACPL_D2_P1_B_1_001.sig"));
        Screenshots.take("import-field");
        User.click("Import");
        Screenshots.take("splice-offered");
        User.click("Add Splice correction");
        assertShown("Splice correction");
        assertFalse(Widgets.text().contains("Add splice"));
    }

    @Test
    void aFolderIsResampledOnRequestAndJoinedToItsReferences() throws IOException {
        write("scans/a.txt", "1100 1\n1102 2\n1104 3\n");
        write("scans/b.txt", "1100 4\n1102 5\n");
        User.menu("File", "Import Spectra…");
        User.willChoose(folder.resolve("scans"));
        User.click("Folder…");
        assertShown("The axes differ");
        assertFalse(canImport());
        User.click("Resample to one axis");
        User.willChoose(write("lab.csv", "sample,fat\nb,7\nz,8\n"));
        User.click("Join a table…");
        User.click("Unmatched names (2)");
        assertShown("a\treference values", "z\tspectrum");
        Screenshots.take("import-folder");
        User.click("Import");
        assertEquals(List.of("", "7"), imported("scans").column("fat").cells());
        assertArrayEquals(
                new double[] {1, 2, 4, 5}, imported("scans").spectra().values().backingArray());
    }

    @Test
    void cellsArePastedFromTheClipboard() {
        User.menu("File", "Import Spectra…");
        assertFalse(canImport());
        Screenshots.take("import-empty");
        Clipboard clipboard = Ui.get(() -> new Clipboard(Display.getCurrent()));
        Ui.act(() -> clipboard.setContents(
                new Object[] {"nm\tx1\tMüller\r\n1100\t1\t2\r\n1102\t3\t4\r\n"},
                new Transfer[] {TextTransfer.getInstance()}));
        User.click("Paste");
        Ui.waitUntil("the cells have been read", ImportWizardTest::canImport);
        Ui.act(clipboard::dispose);
        User.click("Import");
        assertEquals(
                List.of("x1", "Müller"), imported("Pasted spectra").spectra().names());
    }

    @Test
    void optionsForOneFileAreNotAppliedToTheNextAndCancelAddsNothing() throws IOException {
        Path dropped = write("a.csv", "id,1100,1102\na,1,2\n");
        Ui.act(() -> Commands.importFiles(List.of(dropped)));
        User.choose("Axis unit", "µm");
        assertShown("1100 to 1102 µm");
        User.willChoose(write("b.csv", "id,900,902\na,1,2\n"));
        User.click("Files…");
        assertShown("900 to 902 nm");
        User.click("Cancel");
        assertEquals(List.of(), project().items(Kind.DATA_SET));
    }

    @Test
    void realTabletsAreImportedInThreeClicks() {
        choose(realData("sets/tablets/instrument1.csv"));
        assertShown("655 spectra, 600 to 1898 nm, 650 points");
        Screenshots.take("import-tablets");
        User.click("Cancel");
        Ui.act(() -> Theme.setDark(true));
        choose(realData("formats/xlsx/octane.xlsx"));
        Screenshots.take("import-dark");
        User.click("Import");
        assertEquals(39, imported("octane").count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "jdx", "mat"})
    void aDataSetIsExportedInTheFormatOfItsEnding(String ending) throws IOException {
        add("corn", DataFiles.read(write("a.csv", "id,1100,1102,1104\na,1,2,3\nb,4,5,6\n"), Notes.NONE));
        Path file = folder.resolve("out." + ending);
        User.willChoose(file);
        User.menu("File", "Export Data Set…");
        Spectra exported = DataFiles.read(file, Notes.NONE).spectra();
        assertEquals(List.of("a", "b"), exported.names());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, exported.values().backingArray());
    }

    private static void choose(Path file) {
        User.menu("File", "Import Spectra…");
        User.willChoose(file);
        User.click("Files…");
    }

    private static boolean canImport() {
        return Ui.get(Widgets.find(Button.class, "Import")::isEnabled);
    }

    private static DataSet imported(String name) {
        return project().readData(item(name)).imported();
    }

    private static void assertShown(String... parts) {
        String shown = Widgets.text();
        assertEquals(
                List.of(),
                Arrays.stream(parts).filter(part -> !shown.contains(part)).toList(),
                shown);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
