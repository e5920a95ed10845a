package org.specwright.ui.model.internal;

import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.ResultLimits;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.TextField;

/** What the model's results are judged against. */
final class LimitsSection implements RecipeColumn.Part {
    private final Draft draft;
    private final NumberField significance;
    private final NumberField laboratoryError;
    private final TextField<ResultLimits.Bounds> warning;
    private final TextField<ResultLimits.Bounds> action;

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
        warning = bounds(body, "Warning", (limits, bounds) -> new ResultLimits(bounds, limits.action()));
        action = bounds(body, "Action", (limits, bounds) -> new ResultLimits(limits.warning(), bounds));
    }

    @Override
    public void show() {
        Plan plan = draft.plan().get();
        significance.set(plan.recipe().alpha());
        laboratoryError.set(plan.laboratoryError());
        warning.set(plan.resultLimits().warning());
        action.set(plan.resultLimits().action());
    }

    private TextField<ResultLimits.Bounds> bounds(
            Composite parent, String kind, BiFunction<ResultLimits, ResultLimits.Bounds, ResultLimits> replace) {
        TextField<ResultLimits.Bounds> field = new TextField<>(
                parent,
                kind + " limits",
                ResultLimits.Bounds::parse,
                ResultLimits.Bounds::toString,
                bounds -> draft.edit("Change limits", plan -> plan.with(replace.apply(plan.resultLimits(), bounds))));
        field.setHint("low..high");
        field.setHelp("A result outside them is flagged. Write them like 190..210, 190.. or ..210.");
        return field;
    }
}
