package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.model.plan.Plan;
import org.specwright.project.Rows;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.parts.WorkingCopy;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ClassValidationTest extends InWindow {
    private static final String MODEL = Example.IDENTIFICATION_NAME;
    private static final String TAB = MODEL + ": validation";

    @BeforeEach
    void openTheExample() {
        useExample();
        Ui.act(() -> Editors.validate(item(MODEL)));
    }

    @Test
    void theThresholdAndTheRowsAreUndoneAskedAboutAndSaved() {
        String usual = figure("Successful");
        User.enter("Threshold", "93");
        User.choose("Rows", "Calibration");
        assertSays("Uses 60 calibration rows");
        assertEquals(List.of("*" + TAB), editorTabs());

        ModelWindow.undo();
        assertNotEquals(usual, figure("Successful"));
        ModelWindow.undo();
        assertEquals(usual, figure("Successful"));
        assertEquals(List.of(TAB), editorTabs());

        ModelWindow.redo();
        ModelWindow.redo();
        Ui.act(() -> page().closeEditor(page().getActiveEditor(), true));
        User.answer("Unsaved changes", "Save");
        assertEquals(
                Rows.CALIBRATION,
                ValidationChoices.FILE.read(item(MODEL)).samples().rows());
        assertTrue(project().readPlan(item(MODEL)).recipe().method().toString().contains("threshold=0.93"));
    }

    @Test
    void theCopiedCommandsGiveTheSameShare() {
        User.enter("Threshold", "93");
        User.choose("Rows", "All");
        Screenshots.take("class-validation");

        double share =
                Double.parseDouble(CommandLine.figure(ModelWindow.runCopiedCommands(folder, "--json"), "successful"));

        assertTrue(share > 0 && share < 1, "a share that tells something: " + share);
        assertEquals(String.format(Locale.ROOT, "%.1f %%", 100 * share), figure("Successful"));
    }

    @Test
    void theSamplesAreSelectedInTheirDataSetSortedFilteredAndCopied() {
        Tables.assertNothingIsClipped("Answer");
        Tables.assertFits("Answer");
        String name = Example.deliveries().spectra().names().get(7);
        User.click(Widgets.find(TableItem.class, name));

        assertEquals(
                "{7}",
                Ui.get(() -> OpenProject.get().selection(item(MODEL)).rows().toString()));
        assertArrayEquals(new int[] {7}, Ui.get(ModelWindow.plot("Likeliest product")::selectedRows));

        Ui.act(() -> OpenProject.get().selection(item(MODEL)).set(new BitSet()));
        Tables.assertSortsFiltersAndCopies("Answer", "Peas", "Oats");
    }

    @Test
    void theConfusionMatrixIsCopied() {
        User.contextMenu(
                Ui.get(() -> Widgets.find(TableColumn.class, "Ambiguous").getParent()), "Copy Table");

        List<String> lines = ModelWindow.clipboard().lines().toList();
        assertTrue(lines.get(0).startsWith("Truth \\ answer\tMaize\tOats\tPeas\tWheat\t"), lines.get(0));
        assertEquals("Oats\t0\t5\t0\t0\t0\t0", lines.get(2));
    }

    @Test
    void aLongValidationIsCancelled() {
        // Ui.act would wait for the end of the calculation.
        Ui.get(() -> {
            WorkingCopy<Plan> plan = OpenProject.get().plan(item(MODEL));
            plan.edit("Change method", plan.get().with(plan.get().recipe().withMethod(Call.of("endless"))));
            return plan;
        });

        ModelWindow.cancelCalculation();

        assertSays("The calculation was cancelled.");
        assertEquals("", figure("Successful"));
        ModelWindow.undo();
        assertEquals("0.0 %", figure("Wrong"));
    }
}
