package org.specwright.ui.model.internal;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.settings.Ranges;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.parts.WorkingCopy;

/**
 * A model that is being edited. Each edit is one step of undo, under its label.
 *
 * @param awaiting hears whether an edit has been asked for that is still being worked out
 */
record Draft(Item item, WorkingCopy<DataSet> data, WorkingCopy<Plan> plan, Consumer<Boolean> awaiting) {

    Recipe recipe() {
        return plan.get().recipe();
    }

    void edit(String label, UnaryOperator<Plan> change) {
        plan.edit(label, change.apply(plan.get()));
    }

    void editRecipe(String label, UnaryOperator<Recipe> change) {
        edit(label, old -> old.with(change.apply(old.recipe())));
    }

    void keep(Ranges ranges) {
        editRecipe("Change ranges", recipe -> recipe.withSteps(KeptRanges.with(recipe.steps(), ranges)));
    }

    /** Takes a value of the setting that the method tunes. Does nothing for a method that leaves no such choice. */
    void choose(TunedSetting tuning, double value) {
        editRecipe(
                "Choose " + tuning.phrase(value),
                recipe -> recipe.withMethod(new InstalledMethod(recipe.method()).callFor(value)));
    }

    /** Offers the data set's columns wherever a contribution asks for the name of one. */
    void offerColumns(SettingsForm form) {
        form.suggest("name", "", data.get().columns().stream().map(Column::name).toList());
    }
}
