package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Numbers;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.plan.Recipe;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Section;

/** The regression method, and the cross-validation that judges it. */
final class MethodSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Section section;
    private final Chooser method;
    private final Chooser crossValidation;
    private Optional<Calibration> shown = Optional.empty();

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
        tunedSettingOf(recipe.method()).ifPresent(key -> method.form().suggest(key, "as suggested", List.of()));
        Member.settingOf(recipe.method()).ifPresent(method.form()::hide);
        crossValidation.set(recipe.crossValidation());
        draft.offerColumns(crossValidation.form());
        section.setSummary(method.text());
    }

    @Override
    public void show(Calibration calibration) {
        shown = Optional.of(calibration);
        calibration
                .model()
                .equation()
                .settled()
                .forEach((key, value) -> method.form().suggest(key, value + ", as tuned", List.of()));
        TunedSetting tuning = calibration.model().figures().tuning();
        tuning.suggested()
                .ifPresent(value ->
                        method.form().suggest(tuning.key(), Numbers.exact(value) + ", as suggested", List.of()));
    }

    /** Absent for a call that cannot be used as it stands; the editor says why. */
    static Optional<String> tunedSettingOf(Call method) {
        try {
            return Optional.of(new InstalledMethod(method).tuning().setting());
        } catch (InputException | PluginException unusable) {
            return Optional.empty();
        }
    }

    /** The present model becomes the first member of a method that takes some, and that member's steps outlast the method. */
    private Recipe withMethod(Recipe recipe, Call chosen) {
        List<Member> members = Member.of(recipe.method());
        if (Member.settingOf(chosen).isEmpty()) {
            return (members.isEmpty() ? recipe : recipe.withOnly(members.get(0)).withMethod(recipe.method()))
                    .changingMethod(chosen);
        }
        return members.isEmpty()
                ? recipe.withSteps(List.of())
                        .changingMethod(Member.joinedIn(
                                chosen, List.of(new Member(recipe.steps(), asCalibrated(recipe.method())))))
                : recipe.changingMethod(
                        chosen.id().equals(recipe.method().id())
                                ? chosen.with(Member.settingOf(chosen).orElseThrow(), Member.text(members))
                                : Member.joinedIn(chosen, members));
    }

    /** With the value that its last calibration took. */
    private Call asCalibrated(Call call) {
        return shown.filter(last -> last.plan().recipe().method().equals(call))
                .map(last -> new InstalledMethod(call)
                        .callFor(last.model().figures().tuning().chosen()))
                .orElse(call);
    }
}
