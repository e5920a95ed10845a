package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.line;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.linalg.Vectors;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.Headline;
import org.specwright.ui.parts.WorkingCopy;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ClassEditorsTest extends InWindow {
    private static final String MATRIX = "Truth \\ answer";

    @Test
    void theTabsShowHitsSelectivityStrangersAndWhatRemovingAProductChanges() {
        useExample();
        User.open("Product");
        User.click("Hits");
        Ui.act(() -> OpenProject.get().selection(item("Product").dataSet()).set(BitSet.valueOf(new long[] {1})));
        assertEquals(
                Example.deliveries()
                        .column(item("Product")
                                .project()
                                .readPlan(item("Product"))
                                .recipe()
                                .property())
                        .cells()
                        .get(0),
                ModelWindow.table("Hit").get(0).get(0));
        Screenshots.take("hits");
        User.click("Selectivity");
        assertEquals(6, ModelWindow.table("Pair").size());
        Screenshots.take("selectivity");
        User.click("Strangers");
        assertEquals(4, ModelWindow.table("Left out").size());
        User.click("Changes");
        assertSays("The answer changes for 0 of 80");
        User.click("Add or remove products…");
        Ui.act(() -> Widgets.find(TableItem.class, "Peas").setChecked(false));
        User.answer("Products", "OK");
        assertSays("Removed: Peas.");
        Screenshots.take("changes");
    }

    @Test
    void oneSpectrumOfEachStartsALibraryAndAnUnknownGetsItsHits() {
        add("Unknown", Example.deliveries());
        Item library = add("Library", Example.deliveries().select(new int[] {0, 20, 40, 60}));
        Ui.act(() -> Editors.open(library));
        User.click("New Model");
        User.choose("Purpose", "Identification: which product is it?");
        User.answer("New Model", "Create");
        assertEquals("Correlation", ModelWindow.chosen("Method"));
        User.click("Predict");
        User.choose("Spectra", "Unknown");
        User.click(Ui.get(() -> Widgets.all(Table.class).get(0).getItem(60)));
        assertEquals(List.of("Peas", "1.000"), ModelWindow.table("Hit").get(0).subList(0, 2));
        Screenshots.take("predict-hits");
        User.click("Close");
    }

    @Test
    void anIdentificationIsBuiltTunedAndPublished() {
        Item goods = add("Goods", Example.deliveries());
        Ui.act(() -> Editors.open(goods));
        User.click("New Model");
        User.answer("New Model", "Create");
        assertEquals("Model", perspective());
        assertSays("4 products: 60 calibration, 20 validation");
        int peas = Integer.parseInt(line(MATRIX, "Peas").get(3));
        assertTrue(peas >= 13, peas + " of 15");

        Table matrix = Ui.get(() -> Widgets.find(TableColumn.class, MATRIX).getParent());
        Rectangle cell = Ui.get(() -> matrix.getItem(2).getBounds(3));
        User.mouse(matrix, new Point(cell.x + cell.width / 2, cell.y + cell.height / 2));
        BitSet selected = Ui.get(() -> OpenProject.get().selection(goods).rows());
        assertEquals(peas, selected.cardinality());
        assertTrue(selected.stream().allMatch(row -> row >= 60 && row % 4 != 3), "Calibration peas only: " + selected);

        // Read before anything else can run: the figures must follow within the slider's own event.
        Headline headline = Ui.get(() -> Widgets.all(Headline.class).get(0));
        assertEquals(Optional.of("0.0 %"), Ui.get(() -> {
            Scale slider = Widgets.all(Scale.class).get(0);
            slider.setSelection(100);
            slider.notifyListeners(SWT.Selection, new Event());
            Optional<String> atOnce = headline.current("Successful, CV");
            slider.notifyListeners(SWT.MouseUp, new Event());
            return atOnce;
        }));
        Ui.settle();
        assertSays("No product is above 100.0 %");
        ModelWindow.undo();
        assertEquals(String.valueOf(peas), line(MATRIX, "Peas").get(3));

        User.click("Validate");
        assertEquals("5", line(MATRIX, "Peas").get(3));
        assertEquals("0.0 %", figure("Wrong"));
        User.click("Publish…");
        User.answer("Publish", "Publish");
        assertEquals(
                List.of("Maize", "Oats", "Peas", "Wheat"),
                ModelFile.readAnalyser(item("Goods identification v1").file()).products());
        assertFalse(Ui.get(() -> Widgets.all(Scale.class).get(0).isEnabled()));
    }

    @Test
    void theThresholdIsShownOnceAndOutlivesAChangeOfClassifier() {
        Item model = addModel(
                "Goods",
                add("Deliveries", Example.deliveries()),
                Plan.of(ClassPlans.recipe("product", Call.of("pls-da"))));
        Ui.act(() -> Editors.open(model));
        assertEquals(1, Widgets.text().lines().filter("Threshold"::equals).count(), Widgets.text());
        assertTrue(Ui.get(() -> Widgets.field(Text.class, "Components").getMessage())
                .matches("\\d+, as found"));

        User.enter("Threshold", "57,5");
        User.choose("Method", "SIMCA");
        assertEquals(
                "simca(threshold=0.575)",
                Ui.get(() ->
                        OpenProject.get().plan(model).get().recipe().method().toString()));
        User.enter("Threshold", "120");
        assertSays("Give a probability from 0 to 100 %.");
    }

    @Test
    void aQualificationOffersItsSpectralOutliersAsNegatives() {
        Item grain = add("Grain", Example.dataSet());
        Ui.act(() -> Editors.open(grain));
        User.click("New Model");
        User.choose("Purpose", "Qualification: is it like the good ones?");
        User.answer("New Model", "Create");
        assertEquals("", figure("Successful, negative"));

        User.click(Widgets.text()
                .lines()
                .filter(text -> text.contains("as negative"))
                .findFirst()
                .orElseThrow()
                .replaceAll("</?a>", ""));
        Item model = item("Good samples");
        assertEquals(
                Role.NEGATIVE,
                Ui.get(() -> OpenProject.get().plan(model).get().roles().get(57)),
                "The wet sample");
        assertTrue(figure("Successful, negative").endsWith("%"));
        User.menu("File", "Save");
        assertEquals(Purpose.QUALIFICATION, ModelFile.readPurpose(model.file()));
    }

    @Test
    void aHierarchyOfTwoLevelsEndsInAQuantificationAndRuns() {
        DataSet goods = Example.deliveries();
        DataSet families = goods.with(new Column(
                "product",
                goods.column("product").cells().stream()
                        .map(name -> name.equals("Peas") ? "Pulse" : "Cereal")
                        .toList()));
        Plan identification = Plan.of(ClassPlans.recipe("product", Call.parse("svm(whitening=2,length=keep,c=16)"))
                .withSteps(Example.plan().recipe().steps()));
        addModel("Family", add("Families", families), identification);
        addModel("Cereals", add("Cereal samples", goods.select(Vectors.indices(60))), identification);
        Item protein = addModel("Protein", add("Grain", Example.dataSet()), Example.plan());
        add("New", Example.newSamples());

        User.menu("Model", "New Hierarchy…");
        User.answer("New Hierarchy", "OK");
        link("Cereal", "Cereals");
        link("Wheat", "Protein");
        link("Maize", "Family");
        assertTrue(User.answer("Link a Model", "OK").contains("cycle"));

        User.choose("Spectra", "New");
        List<String> first = line("Sample", "N-001");
        assertTrue(first.get(2).startsWith("Wheat, protein "), first::toString);
        assertEquals("Cereal > Wheat", first.get(4));
        assertEquals(Example.newSamples().column("protein").numbers()[0], Double.parseDouble(first.get(6)), 0.6);
        assertEquals(
                List.of("Failed", "Not identified"), line("Sample", "N-009").subList(1, 3), "The contaminated sample");

        Ui.act(() ->
                OpenProject.get().plan(protein).edit("Change", Example.plan().withRole(new int[] {90}, Role.OUTLIER)));
        assertSays("still holds an earlier state of Protein");
        User.click("Update Models");
        assertSays("None has changed");

        User.menu("File", "Save");
        assertEquals(
                List.of("Family", "Cereals", "Protein"),
                project()
                        .readHierarchy(item("Family hierarchy"))
                        .members()
                        .map(Hierarchy::name)
                        .toList());
        User.click("Predict");
        User.choose("Spectra", "Families");
        User.choose("Verify as", "Pulse");
        assertEquals("Failed", line("Sample", "D-001").get(1));
        assertEquals(
                "The sample was not identified as the expected Pulse.",
                line("Sample", "D-001").get(3));
        assertEquals(20, Integer.parseInt(figure("Verified")), 1);
        User.click("Close");
        User.click("Publish…");
        User.answer("Publish", "Publish");
        assertSays("A published hierarchy cannot be changed.");
    }

    @Test
    void theCommandOfAHierarchyBuildsItAgainUnlessItsDataHaveChanged() {
        useExample();
        Item protein = item(Example.MODEL_NAME);
        Ui.act(() -> OpenProject.get().publish(protein, ModelFile.read(protein.file())));
        User.open(Example.HIERARCHY_NAME);
        link("Oats", Example.MODEL_NAME + " v1");
        User.menu("File", "Save");

        ModelWindow.runCopiedCommands(folder);
        Path goods = item(Example.GOODS_NAME).file();
        assertEquals(
                CommandLine.run("predict", item(Example.HIERARCHY_NAME).file(), goods),
                CommandLine.run("predict", folder.resolve("incoming-goods.swmodel"), goods));

        Item grain = protein.dataSet();
        Ui.act(() -> {
            WorkingCopy<DataSet> data = OpenProject.get().data(grain);
            data.edit(
                    "Change",
                    data.get()
                            .with(new Column("protein", data.get().column("oil").cells())));
        });
        User.click("Update Models");
        assertTrue(User.answer("Update Models", "Cancel").contains("has to be saved first"));
        User.menu("File", "Save All");
        User.menu("Model", "Copy as Command");
        assertTrue(User.answer("Copy as Command", "OK").contains("no command would build the same model"));
    }

    @Test
    void aLinkedModelThatCannotTakeTheSpectraIsNamedAtOnce() {
        useExample();
        DataSet grain = Example.dataSet();
        Spectra elsewhere = new Spectra(
                Axis.even(AxisUnit.NANOMETRE, 400, 0.5, grain.spectra().axis().size()),
                grain.spectra().signal(),
                grain.spectra().names(),
                grain.spectra().values());
        addModel("Visible", add("Visible spectra", grain.with(elsewhere)), Example.plan());
        User.open(Example.HIERARCHY_NAME);
        assertFalse(Widgets.text().contains("cannot take"), Widgets.text());
        assertSays("The model seems to have learnt from these samples");

        link("Oats", "Visible");
        assertSays("Visible cannot take the spectra that Product was built on.");
    }

    private static Item addModel(String name, Item data, Plan plan) {
        return Ui.get(() -> OpenProject.get().addModel(name, data, plan));
    }

    private static void link(String product, String model) {
        User.click(Widgets.find(TreeItem.class, product));
        User.click("Link a Model…");
        User.click(Ui.get(() -> Widgets.all(TableItem.class).stream()
                .filter(row -> row.getText().startsWith(model + "  ·  "))
                .findFirst()
                .orElseThrow()));
        User.click("OK");
    }
}
