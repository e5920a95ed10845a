package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.plot;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.modelling.Model;
import org.specwright.modelling.Plan;
import org.specwright.project.Example;
import org.specwright.ui.OpenProject;
import org.specwright.ui.WorkingCopy;
import org.specwright.ui.model.CurrentModel;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class SelectionTest extends InWindow {
    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void aSelectorShowsItsChoiceWithItsOwnCostApartAndCanBeUndone() {
        User.choose("Cross-validation", "Duplex folds");
        String without = figure("SECV");
        User.choose("Selector", "iPLS (intervals)");

        Model model = Ui.get(() -> CurrentModel.calibration(item(Example.MODEL_NAME)))
                .apply(Progress.NONE)
                .model();
        assertEquals("ipls", model.plan().recipe().selector().orElseThrow().id());
        assertEquals(Numbers.figure(model.figures().secv()), figure("SECV"));
        assertSays("Selector's cost (optimistic): "
                + Numbers.figure(model.figures().selectionCost().orElseThrow()));
        assertTrue(Ui.get(plot("Chosen variables")::isVisible));
        assertTrue(Ui.get(plot("Cost of each interval")::isVisible));

        ModelWindow.undo();
        assertEquals(without, figure("SECV"));
        assertEquals("", figure("Variables"));
        assertTrue(Ui.get(plot("Influence")::isVisible));
    }

    @Test
    void aLongSelectionCanBeCancelled() {
        // Ui.act would wait for the end of the calculation.
        Ui.get(() -> {
            WorkingCopy<Plan> plan = OpenProject.get().plan(item(Example.MODEL_NAME));
            plan.edit(
                    "Change selector",
                    plan.get()
                            .with(plan.get()
                                    .recipe()
                                    .withSelector(Optional.of(Call.parse("annealing(steps=1000000)")))));
            return plan;
        });
        Ui.waitUntil(
                "Cancel is offered",
                () -> Widgets.all(Button.class).stream()
                        .anyMatch(
                                button -> button.isVisible() && button.getText().equals("Cancel")));

        User.click("Cancel");

        assertSays("The calculation was cancelled.");
        assertEquals("", figure("SECV"));
        User.choose("Selector", "None");
        assertNotEquals("", figure("SECV"));
    }
}
