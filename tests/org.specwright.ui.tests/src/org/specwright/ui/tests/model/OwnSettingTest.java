package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.figure;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.pipeline.Member;
import org.specwright.example.Example;
import org.specwright.model.plan.Recipe;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** A method with no latent space in the model editor. */
class OwnSettingTest extends InWindow {
    @BeforeEach
    void chooseTheMethod() {
        useExample();
        User.open(Example.MODEL_NAME);
        User.choose("Method", "Nearest spectra");
    }

    @Test
    void itsSettingIsShownUnderItsOwnNameAndAClickOnTheCurveChoosesAValue() {
        assertTrue(List.of("10", "5", "2", "1").contains(figure("Neighbours")), figure("Neighbours"));
        assertFalse(Widgets.text().toLowerCase(Locale.ROOT).contains("component"), Widgets.text());

        PlotView errors = ModelWindow.plot("Error against neighbours");
        User.mouse(errors.plotArea(), Ui.get(() -> errors.locationOf(2.2, 0.2)));

        assertEquals("nearest(neighbours=20)", recipe().method().toString());
        assertEquals("20", figure("Neighbours"));
    }

    @Test
    void itBecomesAMemberWithTheValueThatItHad() {
        String secv = figure("RMSECV");
        String neighbours = figure("Neighbours");

        User.choose("Method", "Consensus");

        assertEquals(List.of("1", secv), List.of(figure("Members"), figure("RMSECV")));
        assertEquals(
                "nearest(neighbours=" + neighbours + ")",
                Member.of(recipe().method()).get(0).method().toString());
    }

    private static Recipe recipe() {
        return Ui.get(
                () -> OpenProject.get().plan(item(Example.MODEL_NAME)).get().recipe());
    }
}
