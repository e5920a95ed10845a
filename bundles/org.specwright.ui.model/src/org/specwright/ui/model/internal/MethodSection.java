package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.modelling.Calibration;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Section;

/** The regression method, and the cross-validation that judges it. */
final class MethodSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Section section;
    private final Chooser method;
    private final Chooser crossValidation;

    MethodSection(Composite column, Draft draft) {
        this.draft = draft;
        section = new Section(column, "Regression", true);
        method = new Chooser(
                section.body(),
                "Method",
                ExtensionPoint.REGRESSORS,
                call -> draft.editRecipe("Change method", recipe -> recipe.withMethod(call)));
        crossValidation = new Chooser(
                section.body(),
                "Cross-validation",
                ExtensionPoint.FOLDS,
                call -> draft.editRecipe("Change cross-validation", recipe -> recipe.withCrossValidation(call)));
    }

    @Override
    public void show() {
        Recipe recipe = draft.recipe();
        method.set(recipe.method());
        method.form().suggest(Draft.COMPONENTS, "as suggested", List.of());
        crossValidation.set(recipe.crossValidation());
        draft.offerColumns(crossValidation.form());
        section.setSummary(method.text());
    }

    @Override
    public void show(Calibration calibration) {
        calibration
                .model()
                .figures()
                .suggested()
                .ifPresent(k -> method.form().suggest(Draft.COMPONENTS, k + ", as suggested", List.of()));
    }
}
