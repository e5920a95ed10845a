package org.specwright.ui.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.linalg.Matrix;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.ui.Commands;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.Headline;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class SearchEditorTest extends InWindow {
    @Test
    void oneButtonRanksModelsAndAnyEntryOpensInTheModelEditor() {
        Item data = add("Mixtures", scattered(30, 18));
        Ui.act(() -> Editors.open(data));

        User.click("Auto Model");
        awaitEnd();
        List<String> second = Widgets.rows(list()).get(1);
        User.click(Ui.get(() -> list().getItem(1)));
        String said = Widgets.text();
        User.click("Open as New Model");
        assertTrue(said.contains("\nSNV, PLS (components 1)"), said);
        assertEquals("snv", stepsOf("y"));

        assertEquals(List.of("2", "yellow"), second.subList(0, 2));
        assertTrue(said.contains("The first model's expected error is "), said);

        awaitSecv(second.get(4));
    }

    @Test
    void aConsensusOpensInTheModelEditorAndOptimisingReplacesItsMembers() {
        Item data = add("Mixtures", scattered(30, 18));
        Call poor = Call.parse("consensus(members=\"pls(components=1) + detrend | pls(components=1)\")");
        Ui.act(() -> Editors.open(
                OpenProject.get().addModel("Mine", data, Plan.of(Recipe.of("y").withMethod(poor)))));

        User.menu("Model", "Optimise Pretreatment and Ranges");
        awaitEnd();
        List<List<String>> lines = Widgets.rows(list());
        int place = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).stream().anyMatch(cell -> cell.matches("Consensus of \\d+ recipes")))
                .findFirst()
                .orElseThrow();
        User.click(Ui.get(() -> list().getItem(place)));
        User.click("Apply to Model");

        awaitSecv(lines.get(place).get(4));
        assertTrue(Widgets.text().contains("Their predictions are combined"), Widgets.text());
    }

    @Test
    void aChosenMethodIsSearchedAloneAndItsSettingIsListed() {
        Item data = add("Mixtures", scattered(20, 10));
        Ui.act(() -> Editors.open(data));
        User.click("Auto Model");
        awaitEnd();

        User.choose("Method", "Nearest spectra");
        User.click("Start");
        awaitEnd();

        assertEquals("Neighbours", Ui.get(() -> list().getColumn(3).getText()));
        assertTrue(Widgets.text().contains("Nearest spectra (neighbours "), Widgets.text());
        assertFalse(Widgets.text().contains("PLS"), Widgets.text());
    }

    @Test
    void aLargeSetIsSplitUnlessTheUserDeclines() {
        Item data = add("Mixtures", scattered(104, 10));
        Ui.act(() -> Editors.open(data));
        User.click("Auto Model");
        awaitEnd();
        assertTrue(Widgets.text().contains(" validation rows, which"), Widgets.text());

        User.click("Set validation rows aside");
        User.click("Work out the expected error");
        User.click("Start");
        awaitEnd();
        assertFalse(Widgets.text().contains("expected error is"), Widgets.text());

        assertTrue(Widgets.text().contains("compared on 104 calibration rows."), Widgets.text());
    }

    @Test
    void optimisingEditsTheOpenModelAndCanBeUndone() {
        Item data = add("Mixtures", scattered(30, 18));
        Ui.act(() -> Editors.open(OpenProject.get().addModel("Mine", data, Plan.of(Recipe.of("y")))));

        User.menu("Model", "Optimise Pretreatment and Ranges");
        awaitEnd();
        String said = Widgets.text();
        User.click("Apply to Model");

        assertTrue(said.contains("None  ·  the present recipe"), said);
        assertTrue(said.contains("\nMSC, PLS"), said);
        assertEquals("msc", stepsOf("Mine"));
        User.menu("Edit", User.menuItems("Edit").get(0));
        assertEquals("", stepsOf("Mine"));
    }

    @Test
    void dataOfProductsAreSentToNewModel() {
        Item data = add("Deliveries", Example.deliveries());
        Ui.act(() -> Editors.open(data));
        User.menu("Model", "Auto Model");
        assertTrue(User.answer("Automatic Development", "OK").contains("To tell products apart, use New Model"));
    }

    @Test
    void cancellingKeepsWhatWasFound() {
        Item data = add("Mixtures", scattered(90, 400));
        Ui.act(() -> Editors.open(data));

        // A user's click would first wait for the search to end, so Cancel is pressed as the first result is shown.
        Ui.act(() -> {
            Commands.execute("org.specwright.ui.search.develop", Map.of());
            cancelOnceListed();
        });
        awaitEnd();

        assertTrue(Widgets.text().contains("Cancelled. "), Widgets.text());
        assertFalse(Widgets.rows(list()).isEmpty());
    }

    @Test
    void theListIsInPlainWordsAndSortingLeavesEachEntryItsOwn() throws IOException {
        DataSet data = scattered(32, 18);
        List<String> cells = new ArrayList<>(data.column("y").cells());
        cells.set(3, "");
        cells.set(4, "");
        Item gappy = add("Mixtures", data.with(new Column("y", cells)));
        Ui.act(() -> Editors.open(gappy));
        User.click("Auto Model");
        awaitEnd();

        assertTrue(Widgets.text().contains("2 rows have no value for y"), Widgets.text());
        List<List<String>> lines = Widgets.rows(list());
        assertTrue(lines.stream().anyMatch(line -> line.containsAll(List.of("Whole axis", "None  ·  plain PLS"))));
        assertTrue(lines.stream().flatMap(List::stream).noneMatch(cell -> cell.contains("=")), lines::toString);

        Path report = folder.resolve("search.html");
        User.willChoose(report);
        User.click("Report");
        assertTrue(Files.readString(report).contains("Ranked models"));

        User.click("Rank");
        User.click("Rank");
        List<String> last = lines.get(lines.size() - 1);
        assertEquals(last, Widgets.rows(list()).get(0));
        User.click(Ui.get(() -> list().getItem(0)));
        User.click("Open as New Model");
        awaitSecv(last.get(4));
    }

    private static void awaitSecv(String listed) {
        Ui.waitUntil(
                "the editor shows the listed RMSECV",
                () -> Widgets.all(Headline.class).stream()
                        .anyMatch(headline -> headline.current("RMSECV").equals(Optional.of(listed))));
    }

    private static void cancelOnceListed() {
        if (Widgets.all(Table.class).stream().allMatch(table -> table.getItemCount() == 0)) {
            Display.getCurrent().timerExec(5, SearchEditorTest::cancelOnceListed);
        } else {
            Widgets.find(Button.class, "Cancel").notifyListeners(SWT.Selection, new Event());
        }
    }

    private static void awaitEnd() {
        Ui.waitUntil(
                "the search has ended",
                () -> Widgets.all(Button.class).stream()
                        .anyMatch(button -> button.getText().equals("Start")));
    }

    private static Table list() {
        return Ui.get(() -> Widgets.find(TableColumn.class, "Criterion").getParent());
    }

    private static String stepsOf(String model) {
        return Ui.get(() -> Call.chainText(
                OpenProject.get().plan(item(model)).get().recipe().steps()));
    }

    /** Simulated: a band that varies beside one that does not, each spectrum multiplied by a factor of its own. */
    private static DataSet scattered(int rows, int points) {
        Random random = new Random(1);
        double[] y = random.doubles(rows, 1, 2).toArray();
        double[] factors = random.doubles(rows, 0.5, 1.5).toArray();
        Matrix values = Matrix.generate(
                rows,
                points,
                (row, point) -> factors[row] * (y[row] * Math.cos(point / 2.0) + 50 * Math.sin(point))
                        + 0.01 * random.nextGaussian());
        List<String> names = IntStream.range(0, rows).mapToObj(row -> "s" + row).toList();
        return new DataSet(
                new Spectra(Axis.even(AxisUnit.NANOMETRE, 1100, 2, points), Signal.ABSORBANCE, names, values),
                List.of(Column.ofNumbers("y", y)));
    }
}
