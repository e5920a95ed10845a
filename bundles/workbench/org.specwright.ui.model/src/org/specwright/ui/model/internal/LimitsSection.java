package org.specwright.ui.model.internal;

import org.eclipse.swt.widgets.Composite;
import org.specwright.model.plan.Plan;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.model.LimitFields;

/** What the model's results are judged against. */
final class LimitsSection implements RecipeColumn.Part {
    private final Draft draft;
    private final NumberField significance;
    private final NumberField laboratoryError;
    private final LimitFields limits;

    LimitsSection(Composite column, Draft draft) {
        this.draft = draft;
        Composite body = new Section(column, "Limits and laboratory error", false).body();
        significance = NumberField.required(
                body,
                "Significance",
                alpha -> draft.editRecipe("Change significance", recipe -> recipe.withAlpha(alpha)));
        significance.setHelp("The share of ordinary samples that may lie above the limit of T² or of Q. Usually 0.05.");
        laboratoryError = new NumberField(
                body,
                "Laboratory error",
                sel -> draft.edit("Change laboratory error", plan -> plan.withLaboratoryError(sel)));
        laboratoryError.setHint("unknown");
        laboratoryError.setHelp("SEL, the standard error of the reference method. The advice compares RMSEP with it.");
        limits = new LimitFields(
                body, change -> draft.edit("Change limits", plan -> plan.with(change.apply(plan.resultLimits()))));
    }

    @Override
    public void show() {
        Plan plan = draft.plan().get();
        significance.set(plan.recipe().alpha());
        laboratoryError.set(plan.laboratoryError());
        limits.set(plan.resultLimits());
    }
}
