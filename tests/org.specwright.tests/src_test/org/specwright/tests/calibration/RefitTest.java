package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.RoleList;
import org.specwright.tests.Mixtures;

/** The expected values come from two ordinary models: one without the validation rows, and one with them. */
class RefitTest {
    private static final DataSet DATA = Mixtures.of(40, 1);
    private static final Plan ALL = Mixtures.plan("snv", "pls(components=2)", "loo");
    private static final Plan SPLIT = ALL.withRole(Vectors.indices(10), Role.VALIDATION);

    @Test
    void theModelIsThatOfAllRowsAndSepThatOfTheFirstFit() {
        Calibration refitted = Mixtures.calibrate(DATA, SPLIT.refitting(true));
        Model all = Mixtures.calibrate(DATA, ALL).model();

        assertArrayEquals(Mixtures.predict(all, DATA), Mixtures.predict(refitted.model(), DATA));
        assertEquals(all.figures().secv(), refitted.model().figures().secv());
        assertEquals(
                Mixtures.calibrate(DATA, SPLIT).validation().orElseThrow().figures(),
                refitted.validation().orElseThrow().figures());
        assertFalse(refitted.model().provenance().roles().contains(Role.VALIDATION), "no row is held back any more");
    }

    @Test
    void aSettingThatTheValidationRowsSuggestedStays() {
        Plan open = Mixtures.plan("", "pls", "none").withRole(Vectors.indices(10), Role.VALIDATION);

        assertEquals(
                Mixtures.calibrate(DATA, open).model().figures().components(),
                Mixtures.calibrate(DATA, open.refitting(true)).model().figures().components());
    }

    @Test
    void testRowsNeverJoin() {
        Plan plan = SPLIT.withRole(new int[] {38, 39}, Role.TEST).refitting(true);

        assertEquals(38, Mixtures.calibrate(DATA, plan).model().figures().count());
    }

    @Test
    void itIsStoredWhereAReleaseThatCannotRefitRefusesIt() {
        Model model =
                Model.of(Mixtures.calibrate(DATA, SPLIT.refitting(true)).model().document());

        assertEquals(SPLIT.refitting(true), model.plan());
        assertTrue(RebuildCommand.of(model).contains("--roles 'validation=1-10' --refit"), RebuildCommand.of(model));
        assertThrows(
                InputException.class,
                () -> RoleList.parse(model.plan().document().text("roles")));
    }
}
