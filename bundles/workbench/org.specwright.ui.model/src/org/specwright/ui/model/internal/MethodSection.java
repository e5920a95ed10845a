package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Consensus;
import org.specwright.modelling.Member;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Section;

/** The regression method, and the cross-validation that judges it. */
final class MethodSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Section section;
    private final Chooser method;
    private final Chooser crossValidation;
    private int components = 1;

    MethodSection(Composite column, Draft draft) {
        this.draft = draft;
        section = new Section(column, "Regression", true);
        method = new Chooser(
                section.body(),
                "Method",
                ExtensionPoint.REGRESSORS,
                call -> draft.editRecipe("Change method", recipe -> withMethod(recipe, call)));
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
        method.form().hide(Consensus.MEMBERS);
        crossValidation.set(recipe.crossValidation());
        draft.offerColumns(crossValidation.form());
        section.setSummary(method.text());
    }

    @Override
    public void show(Calibration calibration) {
        components = calibration.model().figures().components();
        calibration
                .model()
                .figures()
                .suggested()
                .ifPresent(k -> method.form().suggest(Draft.COMPONENTS, k + ", as suggested", List.of()));
    }

    /** The present model becomes the first member of a new consensus, and the first member's steps outlast an old one. */
    private Recipe withMethod(Recipe recipe, Call chosen) {
        List<Member> members = Consensus.members(recipe.method());
        if (Consensus.is(chosen) && members.isEmpty()) {
            Member first = new Member(recipe.steps(), recipe.method()).withComponents(components);
            return recipe.withSteps(List.of()).withMethod(Consensus.of(List.of(first)));
        }
        if (!Consensus.is(chosen) && !members.isEmpty()) {
            return members.get(0).aloneIn(recipe).withMethod(chosen);
        }
        return recipe.withMethod(chosen);
    }
}
