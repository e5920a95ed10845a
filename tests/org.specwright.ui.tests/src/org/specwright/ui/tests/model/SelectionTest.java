package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;
import static org.specwright.ui.tests.model.ModelWindow.plot;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.example.Example;
import org.specwright.model.Model;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;

class SelectionTest extends InWindow {
    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void aSelectorShowsItsChoiceWithItsOwnCostApartAndCanBeUndone() {
        User.choose("Cross-validation", "Duplex folds");
        String without = figure("RMSECV");
        User.choose("Selector", "iPLS (intervals)");

        Model model = Ui.get(() -> CurrentModel.calibration(item(Example.MODEL_NAME)))
                .apply(Progress.NONE)
                .model();
        assertEquals("ipls", model.plan().recipe().selector().orElseThrow().id());
        assertEquals(Numbers.figure(model.figures().secv()), figure("RMSECV"));
        assertSays("Selector's cost (optimistic): "
                + Numbers.figure(model.figures().selectionCost().orElseThrow()));
        assertTrue(Ui.get(plot("Chosen variables")::isVisible));
        assertTrue(Ui.get(plot("Cost of each interval")::isVisible));

        ModelWindow.undo();
        assertEquals(without, figure("RMSECV"));
        assertEquals("", figure("Variables"));
        assertTrue(Ui.get(plot("Influence")::isVisible));
    }

    @Test
    void aLongSelectionCanBeCancelled() {
        ModelWindow.makeEndless(item(Example.MODEL_NAME));

        ModelWindow.cancelCalculation();

        assertSays("The calculation was cancelled.");
        assertEquals("", figure("RMSECV"));
        User.choose("Selector", "None");
        assertNotEquals("", figure("RMSECV"));
    }
}
