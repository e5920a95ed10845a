package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.addStep;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.clickSample;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.line;
import static org.specwright.ui.tests.model.ModelWindow.plot;
import static org.specwright.ui.tests.model.ModelWindow.stepsText;
import static org.specwright.ui.tests.model.ModelWindow.typeSteps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.result.Prediction;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ModelEditorTest extends InWindow {
    /** The simulated sample with a contaminant. */
    private static final String OUTLIER = "G-017";

    private static final int OUTLIER_ROW = 16;

    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void noStepIsOfferedWhereTheFilesProposeNone() {
        assertTrue(Ui.get(() -> Widgets.all(Button.class).stream()
                .noneMatch(button -> String.valueOf(button.getToolTipText()).contains("may need this step"))));
    }

    @Test
    void anOutlierIsFoundExcludedAndRememberedInTheReport() throws IOException {
        String before = figure("RMSECV");
        clickSample(plot("Influence"), OUTLIER_ROW);
        assertArrayEquals(new int[] {OUTLIER_ROW}, Ui.get(plot("Treated spectra")::selectedRows));
        Table table = Ui.get(() -> Widgets.find(TableColumn.class, "Sample").getParent());
        assertEquals(
                List.of(OUTLIER),
                Ui.get(() -> Arrays.stream(table.getSelection())
                        .map(TableItem::getText)
                        .toList()));

        User.contextMenu(plot("Influence").plotArea(), "Mark as Outlier");
        String after = figure("RMSECV");
        assertEquals(secvWithout(OUTLIER_ROW), after);
        assertNotEquals(before, after);
        assertEquals("outlier", line("Sample", OUTLIER).get(1));

        ModelWindow.undo();
        assertEquals(before, figure("RMSECV"));
        assertEquals(List.of(Example.MODEL_NAME), editorTabs());
        ModelWindow.redo();
        User.menu("File", "Save");

        Path location = project().folder();
        Ui.act(() -> Projects.show(Optional.empty()));
        Ui.act(() -> Projects.show(Optional.of(Project.open(location))));
        User.open(Example.MODEL_NAME);
        assertEquals(after, figure("RMSECV"));
        assertEquals(List.of(Example.MODEL_NAME), editorTabs());

        Path report = folder.resolve("report.html");
        User.willChoose(report);
        User.click("Report");
        String html = Files.readString(report);
        assertTrue(html.contains(after) && html.contains(OUTLIER));
        Ui.waitUntil("the status line names the file", () -> Widgets.text().contains("Saved " + report));
    }

    @Test
    void theCopiedCommandBuildsAModelWithTheSamePredictions() {
        clickSample(plot("Influence"), OUTLIER_ROW);
        User.contextMenu(plot("Influence").plotArea(), "Mark as Outlier");
        User.choose("Split", "Kennard-Stone");
        User.choose("Cross-validation", "Random folds");
        User.enter("Model ranges", "1200..1700;2000..2300");
        Path exported = folder.resolve("exported.swmodel");
        User.willChoose(exported);
        User.menu("Model", "Export Model…");

        User.menu("Model", "Copy as Command");
        User.answer("Copy as Command", "OK");
        List<String> words = new ArrayList<>(CommandLine.words(ModelWindow.clipboard()));
        assertEquals("specwright", words.remove(0));
        Path rebuilt = folder.resolve(words.get(words.size() - 1));
        words.set(words.size() - 1, rebuilt.toString());
        CommandLine.run(words.toArray());

        Path others = item(Example.NEW_SAMPLES_NAME).file();
        assertEquals(CommandLine.run("predict", exported, others), CommandLine.run("predict", rebuilt, others));
        assertNotEquals(
                CommandLine.run("predict", item(Example.MODEL_NAME).file(), others),
                CommandLine.run("predict", rebuilt, others));
    }

    @Test
    void aClickChoosesComponentsAndADragChoosesARangeThatStaysLast() {
        PlotView errors = plot("Error against components");
        User.mouse(errors.plotArea(), Ui.get(() -> errors.locationOf(6.2, 0.2)));
        assertEquals("6", figure("Components"));
        assertEquals("6", Ui.get(Widgets.field(Text.class, "Components")::getText));

        typeSteps("snv");
        PlotView spectra = plot("Treated spectra");
        User.mouse(
                spectra.plotArea(),
                Ui.get(() -> spectra.locationOf(1500, 0)),
                Ui.get(() -> spectra.locationOf(2200, 0)));
        Ranges.Range kept = Ranges.parse(Ui.get(Widgets.field(Text.class, "Model ranges")::getText))
                .parts()
                .get(0);
        assertEquals(1500, kept.from(), 20);
        assertEquals(2200, kept.to(), 20);

        addStep("Scatter and baseline", "Detrend");
        assertEquals("snv | detrend | range(keep=" + kept + ")", stepsText());
    }

    @Test
    void scoresAndLoadingsFollowTheChosenComponentsWhichOutlastASmallerModel() {
        User.enter("Components", "5");
        User.contextMenu(plot("Scores").plotArea(), "Up", "Component 4");
        User.click("Loadings");
        Model model = Ui.get(() -> CurrentModel.of(item(Example.MODEL_NAME))).apply(Progress.NONE);
        Layer.Points points = (Layer.Points) shown("Scores").layers().get(0);
        List<Prediction> predictions = model.predict(Example.dataSet().spectra(), Notes.NONE, Progress.NONE);
        assertArrayEquals(
                Arrays.stream(points.marks().rows())
                        .mapToDouble(row -> predictions.get(row).distances().scores()[3])
                        .toArray(),
                points.y(),
                1e-9);
        assertArrayEquals(
                model.limits().space().loadings().row(3),
                ((Layer.Line) shown("Loadings").layers().get(1)).y());

        User.enter("Components", "3");
        assertEquals("Component 2", shown("Scores").y().title());
        User.enter("Components", "4");
        assertEquals("Component 4", shown("Scores").y().title());
    }

    @Test
    void figuresAreNotCurrentWhileAnEntryIsRefusedOrTheRecipeFails() {
        String secv = figure("RMSECV");
        User.enter("Components", "many");
        assertSays("must be a whole number");
        assertEquals("", figure("RMSECV"));
        User.click("Report");
        assertTrue(User.answer("Export Report", "OK").contains("Components"));
        User.enter("Components", "");
        assertEquals(secv, figure("RMSECV"));

        User.enter("Model ranges", "100..200");
        assertSays("holds no point of the axis");
        assertEquals("", figure("RMSECV"));
        assertFalse(Widgets.text().contains(secv));
        Screenshots.take("model-editor-failure");
        ModelWindow.undo();
        assertEquals(secv, figure("RMSECV"));
    }

    @Test
    void aPauseInTypingRecalculatesAndLeavesTextCaretAndFocusAlone() {
        Text components = Widgets.field(Text.class, "Components");
        User.type("Components", "5,0");
        Ui.act(() -> components.setSelection(1));
        Ui.waitUntil("the model follows", () -> figure("Components").equals("5"));
        assertEquals("5,0", Ui.get(components::getText));
        assertEquals(1, Ui.get(components::getCaretPosition));
        assertSame(components, Widgets.field(Text.class, "Components"));
    }

    @Test
    void ofManyQuickEditsTheLastIsShown() {
        Text components = Widgets.field(Text.class, "Components");
        Ui.act(() -> {
            for (int k = 9; k >= 2; k--) {
                components.setText(String.valueOf(k));
                components.notifyListeners(SWT.DefaultSelection, new Event());
                assertEquals("", figure("Components"));
            }
        });
        assertEquals("2", figure("Components"));
    }

    @Test
    void aSplitIsDealtAgainWhenReplicatesAreNamed() {
        DataSet single = Example.dataSet();
        List<String> lots = IntStream.range(0, single.count())
                .mapToObj(row -> "lot " + row / 3)
                .toList();
        Item data = item(Example.DATA_SET_NAME);
        Ui.act(() -> OpenProject.get().data(data).edit("Add lots", single.with(new Column("lot", lots))));
        User.choose("Split", "Random");
        assertTrue(partedLots() > 0);

        User.choose("Replicates", "lot");
        assertEquals(0, partedLots());
        assertNotEquals("", figure("RMSEP, validation"));

        User.choose("Split", "As marked");
        assertEquals(single.roles().stream().map(Role::text).toList(), roles());
    }

    @Test
    void aRowWithoutAValueIsNotListedAsCalibrationAndHiddenFiguresCatchUp() {
        DataSet all = Example.dataSet();
        List<String> protein = new ArrayList<>(all.column("protein").cells());
        protein.set(0, "");
        Item data = item(Example.DATA_SET_NAME);
        Ui.act(() -> OpenProject.get().data(data).edit("Clear", all.with(new Column("protein", protein))));
        assertEquals(List.of("no value", "calibration"), roles().subList(0, 2));

        User.click("Figures");
        assertEquals("89", line("Figure", "Samples").get(1));
        assertEquals(secvWithout(0), line("Figure", "SEC, RMSECV, RMSEP").get(2));
    }

    @Test
    void aSplitThatIsImpossibleIsRefusedBesideItsField() {
        User.choose("Split", "Duplex");
        String sep = figure("RMSEP, validation");
        User.enter("Validation set", "500");
        assertSays("These results leave out an entry that was refused. Split:");
        assertEquals("", figure("RMSEP, validation"));
        User.enter("Validation set", "0,25");
        assertEquals(sep, figure("RMSEP, validation"));
    }

    @Test
    void limitsFlagPredictionsAndMustLieInsideEachOther() {
        Ui.act(() -> Widgets.all(ExpandableComposite.class).forEach(section -> section.setExpanded(true)));
        User.enter("Action limits", "5..20");
        User.enter("Warning limits", "4..13,5");
        assertSays("must lie inside the action limits");
        User.enter("Warning limits", "6..13,5");
        for (List<String> cells : ModelWindow.table("Sample")) {
            if (cells.get(1).equals("validation")) {
                assertEquals(
                        Double.parseDouble(cells.get(3)) > 13.5,
                        cells.get(5).contains("above warning limit"),
                        cells::toString);
            }
        }
        assertSays("above warning limit");
    }

    @Test
    void anExportNeverReplacesAFileOfTheProject() throws IOException {
        Path saved = item(Example.MODEL_NAME).file();
        byte[] before = Files.readAllBytes(saved);
        User.enter("Components", "7");
        User.willChoose(saved);
        User.menu("Model", "Export Model…");
        assertTrue(User.answer("Export Model", "OK").contains("Choose another file"));
        assertArrayEquals(before, Files.readAllBytes(saved));
    }

    private static Plot shown(String title) {
        return Ui.get(plot(title)::plot).orElseThrow();
    }

    private static List<String> roles() {
        return ModelWindow.table("Sample").stream().map(cells -> cells.get(1)).toList();
    }

    private static long partedLots() {
        List<String> roles = roles();
        return IntStream.range(0, roles.size() / 3)
                .filter(lot -> Set.copyOf(roles.subList(3 * lot, 3 * lot + 3)).size() > 1)
                .count();
    }

    /** From the command line, on a file that never held the row. */
    private String secvWithout(int left) {
        DataSet all = Example.dataSet();
        Path file = folder.resolve("without.csv");
        DataFiles.write(
                all.select(IntStream.range(0, all.count())
                        .filter(row -> row != left)
                        .toArray()),
                file,
                Notes.NONE);
        String steps = Call.chainText(Example.plan().recipe().steps());
        return CommandLine.figure(
                CommandLine.run(
                        "calibrate",
                        file,
                        "--property",
                        "protein",
                        "--steps",
                        steps,
                        "-o",
                        folder.resolve("without.swmodel"),
                        "--json"),
                "secv");
    }
}
