package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;
import org.specwright.core.text.Words;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.StepList;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.plots.KeptRanges;

/** The pretreatment, and the ranges that are kept after it. */
final class StepsSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Section section;
    private final StepList steps;
    private final TextField<Ranges> ranges;

    StepsSection(Composite column, Draft draft) {
        this.draft = draft;
        section = new Section(column, "Pretreatment", true);
        steps = new StepList(
                section.body(), calls -> draft.editRecipe("Change steps", recipe -> recipe.withSteps(calls)));
        ranges = new TextField<>(section.body(), "Model ranges", Ranges::parse, Ranges::toString, draft::keep);
        ranges.setHint("drag on spectra");
        ranges.setHelp("The parts of the axis that the model uses, like 1100..1650;1800..2200. Empty means all of it.");
    }

    @Override
    public void show() {
        List<Call> calls = draft.recipe().steps();
        steps.set(calls);
        AxisUnit unit = draft.data().get().spectra().axis().unit();
        steps.setAxisUnit(unit);
        steps.offerFor(draft.data().get());
        ranges.setUnit(unit.symbol());
        ranges.set(KeptRanges.of(calls));
        section.setSummary(calls.isEmpty() ? "None" : Words.count(calls.size(), "step"));
    }
}
