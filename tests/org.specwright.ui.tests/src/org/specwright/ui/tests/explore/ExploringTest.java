package org.specwright.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.example.Example;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.project.Item;
import org.specwright.project.StoredData;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.Theme;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ExploringTest extends InDataSetEditor {
    @Test
    void anOutlierClickedInTheInfluencePlotIsSelectedEverywhereAndCanBeMarkedUndoneRedoneAndSaved() {
        enterSteps("snv");
        User.click("Outliers");
        PlotView influence = plot("Influence");
        User.mouse(
                influence.plotArea(),
                Ui.get(() -> influence.locationOf(CONTAMINATED).orElseThrow()));
        String name = data().spectra().names().get(CONTAMINATED);
        assertEquals(List.of(name), selectedInTable());
        assertArrayEquals(new int[] {CONTAMINATED}, Ui.get(plot("Treated spectra")::selectedRows));
        assertEquals(1, layers("Q contributions of " + name, Layer.Line.class).size());
        Screenshots.take("explore-outliers");

        double limit = qLimit();
        User.contextMenu(influence.plotArea(), "Mark as Outlier");
        assertEquals("outlier", Widgets.rows(table()).get(CONTAMINATED).get(1));
        double without = qLimit();
        assertNotEquals(limit, without);
        User.press("M1+Z");
        assertEquals("calibration", Widgets.rows(table()).get(CONTAMINATED).get(1));
        assertEquals(limit, qLimit());
        User.press("M1+Y");
        assertEquals(without, qLimit());

        assertEquals(List.of("*" + NAME), editorTabs());
        User.menu("File", "Save");
        assertEquals(List.of(NAME), editorTabs());
        StoredData saved = project().readData(item(NAME));
        assertEquals(Role.OUTLIER, saved.current().roles().get(CONTAMINATED));
        assertEquals(Role.CALIBRATION, saved.imported().roles().get(CONTAMINATED));
        assertEquals("snv", Call.chainText(saved.exploration().steps()));
    }

    @Test
    void oneClickSelectsTheFlaggedSamplesButNoTestSample() {
        enterSteps("snv");
        User.enter("Significance", "0,01");
        List<List<String>> lines = Widgets.rows(table());

        List<String> flagged = lines.stream()
                .filter(line -> !line.get(2).isEmpty())
                .map(line -> line.get(0))
                .toList();
        User.click("Select " + flagged.size() + " spectral outliers");
        assertEquals(flagged, selectedInTable());
        User.contextMenu(table(), "Mark " + flagged.size() + " as Test");
        assertTrue(Widgets.text().contains("test samples flagged"));
        User.click(selectButton("spectral"));
        assertFalse(selectedInTable().isEmpty());
        assertTrue(Collections.disjoint(flagged, selectedInTable()));
    }

    @Test
    void aRangeDraggedOnTheSpectraBecomesTheLastStep() {
        enterSteps("snv");
        PlotView raw = plot("Raw spectra");
        Axis axis = data().spectra().axis();
        double from = axis.at(axis.size() / 4);
        double to = axis.at(axis.size() / 2);
        User.mouse(
                raw.plotArea(),
                Ui.get(() -> new Point(raw.locationOf(from, 0).x, 20)),
                Ui.get(() -> new Point(raw.locationOf(to, 0).x, 20)));
        Axis kept = layers("Treated spectra", Layer.Curves.class).get(0).axis();
        assertEquals(from, kept.first(), axis.meanStep());
        assertEquals(to, kept.last(), axis.meanStep());
        assertEquals(List.of(new Layer.Band(kept.first(), kept.last())), layers("Raw spectra", Layer.Band.class));
        User.click("Undo Change ranges");
        assertEquals(axis, layers("Treated spectra", Layer.Curves.class).get(0).axis());
    }

    @Test
    void scoresFollowTheChosenComponentsAndColumnAndCanBeEnlarged() {
        User.click("Components");
        User.enter("Components", "4");
        User.choose("Up", "PC 4");
        assertTrue(Ui.get(plot("Scores")::plot).orElseThrow().y().title().startsWith("PC 4"));
        User.contextMenu(plot("Scores").plotArea(), "Colour By", "protein");
        Colouring colouring =
                layers("Scores", Layer.Points.class).get(0).marks().colouring();
        assertArrayEquals(data().column("protein").numbers(), ((Colouring.Gradient) colouring).values());
        User.contextMenu(plot("Scores").plotArea(), "Enlarge");
        assertEquals(1, Widgets.all(PlotView.class).size());
        User.contextMenu(plot("Scores").plotArea(), "Show All Plots");
        assertEquals(3, Widgets.all(PlotView.class).size());
    }

    @Test
    void aColumnIsPlottedAgainstTheSignalAtAPosition() {
        User.click("Scatter");
        User.choose("Across", "Raw signal at");
        Spectra spectra = data().spectra();
        User.enter("Across", Numbers.exact(spectra.axis().at(7)));
        User.choose("Up", "protein");
        Layer.Points points = (Layer.Points) Ui.get(Widgets.all(PlotView.class).get(0)::plot)
                .orElseThrow()
                .layers()
                .get(0);
        assertArrayEquals(spectra.values().column(7), points.x());
        assertArrayEquals(data().column("protein").numbers(), points.y());
    }

    @Test
    void aStepThatFailsSaysWhyAndLeavesNoOldResults() {
        enterSteps("range(keep=1..2)");
        assertTrue(Widgets.text().contains("The range 1..2 holds no point"));
        assertFalse(Widgets.text().contains("Limits:"));
        enterSteps("");
        assertTrue(Widgets.text().contains("Limits:"));
    }

    @Test
    void aSetColumnThatNamesNoSetsCanBeRenamed() {
        open("Lots", data().with(new Column("set", Collections.nCopies(data().count(), "lot A"))));
        assertTrue(Widgets.text().contains("or rename the column"));
        clickCell(0, "set");
        User.contextMenu(table(), "Rename Column \"set\"");
        User.type("New name of \"set\"", "lot");
        User.click("OK");
        assertTrue(Widgets.text().contains("Limits:"));
    }

    @Test
    void theThemeCanBeSwitchedAfterATableWhoseColumnsChangedIsClosed() {
        aSetColumnThatNamesNoSetsCanBeRenamed();
        Ui.act(() -> Projects.show(Optional.empty()));
        Ui.act(() -> Theme.setDark(true));
        assertTrue(Ui.get(Theme::isDark));
    }

    @Test
    void theSplitThatWasPreviewedIsAppliedAndKeepsReplicatesTogether() {
        List<String> groups =
                IntStream.range(0, 120).mapToObj(row -> "g" + row / 3).toList();
        open("Scans", data().with(new Column("group", groups)));
        User.click("Split");
        User.choose("Method", "Kennard-Stone");
        User.enter("Validation set", "0,5");
        assertTrue(User.answer("Split into Sets", "Split").contains("60 calibration, 60 validation"));
        List<String> sets =
                Widgets.rows(table()).stream().map(line -> line.get(1)).toList();
        assertEquals(60, Collections.frequency(sets, "validation"));
        IntStream.range(0, 120).forEach(row -> assertEquals(sets.get(row / 3 * 3), sets.get(row)));
    }

    @Test
    void aNewModelKeepsTheReplicatesOfTheSplitTogether() {
        open(
                "Scans",
                data().with(new Column(
                        "bag",
                        IntStream.range(0, 120).mapToObj(row -> "b" + row / 3).toList())));
        User.click("Split");
        User.choose("Replicates", "rows with equal bag");
        User.answer("Split into Sets", "Split");
        User.click("Build a Model…");
        User.answer("New Model", "Create");
        assertEquals("bag", Ui.get(Widgets.field(Combo.class, "Replicates")::getText));
    }

    @Test
    void escapeLeavesTheSetsAsTheyWere() {
        User.click("Split");
        User.press("ESC");
        Ui.waitUntil("the dialog has closed", () -> Widgets.dialogTitle().isEmpty());
        assertEquals(Example.dataSet(), data());
    }

    @Test
    void averagingOpensANewDataSet() {
        List<String> groups =
                IntStream.range(0, 120).mapToObj(row -> "g" + row % 40).toList();
        open("Scans", data().with(new Column("group", groups)));
        User.menu("Data", "Average Replicates");
        User.answer("Average Replicates", "Average");
        assertEquals(List.of(NAME, "Scans", "Scans averaged"), editorTabs());
        Matrix scans = data().spectra().values();
        assertEquals(
                (scans.get(1, 5) + scans.get(41, 5) + scans.get(81, 5)) / 3,
                layers("Raw spectra", Layer.Curves.class).get(0).values().get(1, 5),
                1e-12);
    }

    @Test
    void aModelStartsWithTheStepsOnTheScreenEvenIfTheyAreStillBeingTyped() {
        User.type("or type the steps", "snv | range(keep=1200..1600)");
        User.click("Build a Model");
        User.answer("New Model", "Create");
        Item model = project().modelsOf(item(NAME)).get(0);
        assertEquals(
                "snv | range(keep=1200..1600)",
                Call.chainText(Ui.get(() -> OpenProject.get().plan(model).get())
                        .recipe()
                        .steps()));
    }

    @Test
    void theReportHoldsTheStepsOnTheScreen() throws IOException {
        enterSteps("detrend");
        User.willChoose(folder.resolve("report.html"));
        User.click("Report");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("Detrend"));
    }

    @Test
    void theReportDoesNotReplaceAFileOfTheProject() {
        User.willChoose(item(NAME).file());
        User.click("Report");
        assertTrue(User.answer("Export Report", "OK").contains("Choose another file"));
        assertEquals(data(), project().readData(item(NAME)).current());
    }

    private static Button selectButton(String kind) {
        List<Button> buttons = Widgets.all(Button.class);
        return Ui.get(() -> buttons.stream()
                .filter(button -> button.getText().contains(kind))
                .findFirst()
                .orElseThrow());
    }

    private static double qLimit() {
        return layers("Influence", Layer.Limit.class).get(1).value();
    }
}
