package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.line;
import static org.specwright.ui.tests.model.ModelWindow.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;
import org.specwright.pdf.PageImages;
import org.specwright.project.Item;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.ResultLog;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Printing;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** A grain laboratory's work with profiles, through the window alone. */
class WholeDayTest extends InWindow {
    private int clicks;

    @Test
    void theCornFromImportToACertificateAndASecondMonth() throws IOException {
        List<String> corn = Files.readAllLines(realData("sets/corn/m5.csv")).stream()
                .map(WholeDayTest::thinned)
                .toList();
        Path first = Files.write(folder.resolve("Corn.csv"), corn.subList(0, 61));
        Path second = Files.write(
                folder.resolve("May.csv"),
                Stream.concat(corn.stream().limit(1), corn.stream().skip(61)).toList());

        click("Import");
        choose(first);
        click("Files…");
        click("Import");
        menu("Model", "New Profile…");
        pick("Build by", "Automatic, one linear equation each");
        Screenshots.take("profile-new");
        click("Create");
        click("Derived…");
        enter("Name", "protein_dm");
        enter("Expression", "protein*100/(100-moisture)");
        click("Add");
        enter("Unit", "%");
        enter("Decimals", "1");
        Screenshots.take("profile-corn");
        click("Publish…");
        clicks++;
        User.answer("Publish", "Publish");
        assertTrue(clicks < 20, clicks + " clicks");
        Profile published =
                (Profile) ModelFile.readAnalyser(item("Corn profile v1").file());
        assertEquals(List.of("moisture", "oil", "protein", "starch", "protein_dm"), published.quantities());

        User.menu("File", "Laboratory Settings…");
        User.type("Name", "Mill & Sons");
        User.type("Fields", "Lot");
        User.click("OK");
        analyse(second, "A12");
        assertEquals(20, table("Sample").size());
        double dry =
                new ResultLog(project().folder()).linesOf(20).get(4).outcome().number(Estimate::predicted);
        assertEquals(100 * 8.428 / (100 - 10.977), dry, 0.2, "the laboratory's values of corn80");
        assertEquals(
                String.format(Locale.ROOT, "%.1f", dry),
                line("Sample", "corn80").get(7).replaceFirst("^[!✗] ", ""));
        Screenshots.take("routine-profile");

        User.click(Ui.get(() -> Widgets.all(Table.class).get(0).getItem(0)));
        User.willChoose(folder.resolve("corn80.pdf"));
        User.click("Certificate…");
        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("corn80.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(
                    Stream.of("Mill & Sons", "corn80", "A12").allMatch(text::contains) && !text.contains("corn79"),
                    text);
        }
        assertPrintsOnePage();

        User.menu("View", "Explore");
        Ui.act(() -> Editors.open(item("Corn")));
        User.menu("Data", "Append Spectra…");
        User.willChoose(second);
        User.click("Choose Files…");
        assertSays("60 + 20 = 80");
        Screenshots.take("append");
        User.click("Append");
        User.open("*Corn profile");
        assertSays("has gained 20 spectra");
        User.click("Update…");
        assertEquals(
                List.of("protein", "60", "80", "20"),
                line("Property", "protein").subList(0, 4));
        Screenshots.take("profile-update");
        User.click("Update");
        assertEquals("80", line("Property", "protein").get(1));
        User.menu("File", "Save");
        User.click("Publish…");
        User.answer("Publish", "Publish");
        assertEquals(
                80,
                Profile.from(ModelFile.readAnalyser(item("Corn profile v2").file()))
                        .modelOf("oil")
                        .figures()
                        .count());
        assertEquals(
                60,
                Profile.from(ModelFile.readAnalyser(item("Corn profile v1").file()))
                        .modelOf("oil")
                        .figures()
                        .count());
    }

    @Test
    void aRowOpensItsModelAndTheProfileFollowsIt() {
        useExample();
        User.open(Example.PROFILE_NAME);
        Screenshots.take("profile");
        String before = line("Property", "moisture (%)").get(4);
        User.choose("Property", "moisture");
        User.enter("Action limits", "..14");
        User.click("Up");
        User.click("Edit its model");
        User.enter("Components", "1");
        String worse = ModelWindow.figure("RMSECV");
        assertNotEquals(before, worse);
        User.open("*" + Example.PROFILE_NAME);
        assertEquals(
                List.of("moisture (%)", worse),
                List.of(
                        table("Property").get(1).get(0),
                        table("Property").get(1).get(4)));
        ModelWindow.undo();
        assertEquals(before, line("Property", "moisture (%)").get(4));
        User.click("Take Over the Changes");
        User.menu("File", "Save");
        Profile saved =
                Profile.from(ModelFile.readAnalyser(item(Example.PROFILE_NAME).file()));
        assertEquals(1, saved.modelOf("moisture").figures().components());
        assertEquals("..14", saved.property("moisture").limits().action().toString());

        ModelWindow.runCopiedCommands(folder);
        assertEquals(
                saved.contents(),
                ModelFile.readAnalyser(folder.resolve("grain.swmodel")).contents());
    }

    @Test
    void aProfileIsLinkedInAHierarchy() {
        useExample();
        User.open(Example.HIERARCHY_NAME);
        User.click(Widgets.find(TreeItem.class, "Oats"));
        User.click("Link a Model…");
        User.click(Ui.get(() -> Stream.of(Widgets.all(Table.class).get(0).getItems())
                .filter(row -> row.getText().startsWith("Grain"))
                .findFirst()
                .orElseThrow()));
        User.answer("Link a Model", "OK");
        User.menu("File", "Save");
        assertEquals(
                Purpose.PROFILE,
                project()
                        .readHierarchy(item(Example.HIERARCHY_NAME))
                        .following("Oats")
                        .get(0)
                        .model()
                        .purpose());
        assertSays("None has changed");
    }

    @Test
    void aProfileIsValidatedCorrectedAndTransferredAsOne() {
        useExample();
        User.open(Example.PROFILE_NAME);
        User.menu("View", "Validate");
        assertEquals("30", line("Property", "protein_dm (%)").get(1));
        Screenshots.take("profile-validation");
        User.choose("Validate on", Example.NEW_SAMPLES_NAME);
        User.choose("Correct", "Bias");
        assertEquals("0", line("Property", "oil (%)").get(3).replaceFirst("\\.0+$", ""));
        User.click("Publish…");
        User.answer("Publish", "Publish");
        assertTrue(Profile.from(ModelFile.readAnalyser(item("Grain v1").file())).models().stream()
                .allMatch(model -> model.correction().isPresent()));

        User.open(Example.PROFILE_NAME);
        User.menu("View", "Transfer");
        User.choose("Transfer by", Registry.get(ExtensionPoint.TRANSFERS, "pds").name());
        User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
        String ofProtein = ModelWindow.figure("RMSEP, test");
        User.choose("Show", "oil");
        assertNotEquals(ofProtein, ModelWindow.figure("RMSEP, test"));
        Screenshots.take("profile-transfer");
        User.click("Add to Project…");
        User.answer("Add to Project", "OK");
        Analyser moved = ModelFile.readAnalyser(
                item("Grain on " + Example.SECOND_INSTRUMENT_NAME).file());
        assertEquals(4, moved.quantities().size());
        assertTrue(moved.parts().stream()
                .allMatch(part -> part.provenance().transfer().isPresent()));
    }

    @Test
    void referenceValuesAreMatchedComputedAndHeldAgainstTheirDuplicates() throws IOException {
        useExample();
        Item grain = item(Example.DATA_SET_NAME);
        Supplier<DataSet> data =
                () -> Ui.get(() -> OpenProject.get().data(grain).get());
        User.open(Example.DATA_SET_NAME);
        double[] protein = data.get().column("protein").numbers();
        User.willChoose(Files.writeString(
                folder.resolve("again.csv"),
                "sample,again\ng1," + (protein[0] + 0.2) + "\nG_2," + (protein[1] - 0.2) + "\nbag," + (protein[2] + 0.2)
                        + "\n"));
        User.menu("Data", "Join Reference Values…");
        assertFalse(Ui.get(Widgets.find(Button.class, "Join")::isEnabled), "A guess is not joined by itself");
        User.click("Tick All Proposed");
        User.click(Widgets.find(TableItem.class, "G-003"));
        User.choose("Match with", "bag");
        Screenshots.take("references");
        User.click("Join");
        assertEquals(protein[2] + 0.2, data.get().column("again").numbers()[2]);

        User.menu("Data", "Computed Column…");
        User.enter("Name", "mean");
        User.enter("Expression", "(protein+again)/2");
        User.click("Add");
        Ui.act(() -> OpenProject.get()
                .data(grain)
                .edit(
                        "Type",
                        org.specwright.explore.Edits.write(
                                OpenProject.get().data(grain).get(), "protein", Map.of(0, "1"), Notes.NONE)));
        assertEquals((1 + protein[0] + 0.2) / 2, data.get().column("mean").numbers()[0], 1e-12);
        ModelWindow.undo();

        User.menu("Data", "Laboratory Error…");
        User.choose("Repeated in", "the column again");
        User.enter("Required SEP", "0,25");
        assertSays("0.5 is preferred");
        User.click("Use in Models");
        assertEquals(
                0.2 / Math.sqrt(2),
                Ui.get(() -> OpenProject.get()
                        .plan(item(Example.MODEL_NAME))
                        .get()
                        .laboratoryError()
                        .orElseThrow()),
                1e-9);
    }

    @Test
    void aSingleModelPicksSamplesAndIsPointedAtNewerData() throws IOException {
        useExample();
        User.open(Example.MODEL_NAME);
        User.menu("Model", "Pick Samples to Analyse…");
        User.choose("New spectra", Example.NEW_SAMPLES_NAME);
        User.enter("How many", "5");
        assertEquals(5, table("Sample").size());
        Screenshots.take("pick");
        User.willChoose(folder.resolve("picks.csv"));
        User.click("Export…");
        assertEquals(6, Files.readAllLines(folder.resolve("picks.csv")).size());

        User.menu("Model", "Update with Newer Data…");
        User.choose("Data set", Example.NEW_SAMPLES_NAME);
        assertSays("are not among these data");
        User.click("Update");
        assertEquals(
                24,
                ModelFile.read(item("Protein on " + Example.NEW_SAMPLES_NAME).file())
                        .figures()
                        .count());
    }

    @Test
    void resultsGoToALimsAndTakeReferenceValuesOnOneLine() throws IOException {
        useExample();
        Ui.act(() -> OpenProject.get()
                .publish(
                        item(Example.PROFILE_NAME),
                        ModelFile.readAnalyser(item(Example.PROFILE_NAME).file())));
        Path lims = folder.resolve("lims");
        User.menu("File", "Laboratory Settings…");
        User.type("Fields", "Lot");
        User.click("Add…");
        User.enter("Folder", lims.toString());
        User.enter("Columns", "sample,Lot,oil");
        Screenshots.take("destination");
        User.click("OK");
        Screenshots.take("laboratory");
        User.click("OK");
        Path two = folder.resolve("two.csv");
        DataFiles.write(Example.newSamples().select(new int[] {0, 8}), two, Notes.NONE);
        analyse(two, "7");
        Ui.waitUntil("the destination is missed", () -> Widgets.text().contains("takes no results just now"));
        Files.createDirectory(lims);
        Ui.waitUntil("it has caught up", () -> !Widgets.text().contains("takes no results just now"));
        assertEquals(2, lims.toFile().list().length);

        Clipboard clipboard = Ui.get(() -> new Clipboard(Display.getCurrent()));
        Ui.act(() -> clipboard.setContents(
                new Object[] {"Sample\tprotein\toil reference\nN-001\t4\t4\n"},
                new Transfer[] {TextTransfer.getInstance()}));
        User.contextMenu(Widgets.all(Table.class).get(0), "Paste");
        Ui.act(clipboard::dispose);
        assertEquals(
                List.of(4.0, Double.NaN, Double.NaN, 4.0),
                new ResultLog(project().folder())
                        .linesOf(1).stream().map(Line::reference).toList());
        User.willChoose(folder.resolve("out.csv"));
        User.click("Export…");
        assertEquals(3, Files.readAllLines(folder.resolve("out.csv")).size());
        User.click("Show a line for each property");
        assertEquals(8, table("Sample").size());
    }

    /** GTK's own printer writes what it is sent to a file. */
    private void assertPrintsOnePage() throws IOException {
        Path printed = folder.resolve("printed.pdf");
        Printing.answerWith(() -> {
            PrinterData file = Stream.of(Printer.getPrinterList())
                    .filter(each -> each.driver.equals("GtkPrintBackendFile"))
                    .findFirst()
                    .orElseThrow();
            file.printToFile = true;
            file.fileName = printed.toString();
            return Optional.of(file);
        });
        if (SWT.getPlatform().equals("gtk")) {
            User.menu("File", "Print…");
            Ui.waitUntil("it is printed", () -> printed.toFile().length() > 0);
            Ui.settle();
            try (PageImages pages = new PageImages(Files.readAllBytes(printed))) {
                assertEquals(1, pages.count());
                byte[] png = pages.png(0, 60);
                Files.write(Screenshots.take("printed"), png);
                assertTrue(png.length > 20_000, "The sheet is nearly blank");
            }
        }
    }

    /** The name, the four properties and every fifth point, since a search on all 700 takes minutes. */
    private static String thinned(String line) {
        String[] cells = line.split(",");
        return IntStream.range(0, cells.length)
                .filter(cell -> cell < 5 || cell % 5 == 0)
                .mapToObj(cell -> cells[cell])
                .collect(Collectors.joining(","));
    }

    private static void analyse(Path file, String lot) {
        User.menu("View", "Routine");
        User.choose("Source", "Existing files");
        User.type("Lot", lot);
        analyse(file);
    }

    static void analyse(Path file) {
        Button button = Widgets.find(Button.class, "Analyse Files…");
        User.willChoose(file);
        User.click(button);
        Ui.waitUntil("the run has ended", () -> !button.getText().equals("Stop"));
        Ui.settle();
    }

    private void click(String text) {
        clicks++;
        User.click(text);
    }

    private void menu(String... path) {
        clicks += path.length;
        User.menu(path);
    }

    private void pick(String label, String entry) {
        clicks += 2;
        User.choose(label, entry);
    }

    /** A double click in the system's dialog. */
    private void choose(Path file) {
        clicks += 2;
        User.willChoose(file);
    }

    /** One click puts the cursor into the field. */
    private void enter(String label, String text) {
        clicks++;
        User.enter(label, text);
    }
}
