package org.specwright.ui.model.internal;

import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;

/** The selector, and what it chose. */
final class SelectionSection implements RecipeColumn.Part {
    private static final int STRETCHES_SHOWN = 12;

    private final Draft draft;
    private final Section section;
    private final Chooser selector;
    private final Composite outcomeRow;
    private final Remark outcome;

    SelectionSection(Composite column, Draft draft) {
        this.draft = draft;
        section = new Section(column, "Variable selection", true);
        selector = new Chooser(
                section.body(),
                "Selector",
                ExtensionPoint.SELECTORS,
                "None",
                call -> draft.editRecipe("Change selector", recipe -> recipe.withSelector(call)));
        outcomeRow = Forms.column(section.body());
        outcome = new Remark(outcomeRow, Tone.QUIET).reserving(3);
    }

    @Override
    public void show() {
        selector.set(draft.recipe().selector());
        section.setSummary(selector.text());
        outcome.set("");
        Forms.reveal(outcomeRow, draft.recipe().selector().isPresent());
    }

    @Override
    public void show(Calibration calibration) {
        calibration
                .selection()
                .ifPresent(selection -> outcome.set(PointSelection.describe(calibration.model(), STRETCHES_SHOWN)));
    }
}
