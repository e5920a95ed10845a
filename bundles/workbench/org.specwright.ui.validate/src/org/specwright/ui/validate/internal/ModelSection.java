package org.specwright.ui.validate.internal;

import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;

/** Says which model the editor is about, and leads back to its recipe. */
final class ModelSection {
    private final Item item;
    private final Remark recipe;

    ModelSection(Composite column, Item item) {
        this.item = item;
        Composite body = new Section(column, item.kind() == Kind.PUBLISHED ? "Published model" : "Model", true).body();
        recipe = new Remark(body, Tone.QUIET);
        if (item.kind() != Kind.PUBLISHED) {
            new LinkField(body, "", () -> Editors.open(item))
                    .set(item.kind() == Kind.PROFILE ? "Edit the profile" : "Edit the recipe");
        }
    }

    private String transfer() {
        return item.kind() == Kind.PUBLISHED
                ? ModelFile.readHeader(item.file())
                        .provenance()
                        .transfer()
                        .map(moved -> ", transferred by " + moved.methodInWords())
                        .orElse("")
                : "";
    }

    void show() {
        try {
            if (OpenProject.get().purpose(item) == Purpose.PROFILE) {
                recipe.set(CurrentModel.any(item).apply(Progress.NONE).description());
                return;
            }
            Plan shown = OpenProject.get().currentPlan(item);
            String property = shown.recipe().property();
            recipe.set((property.isEmpty() ? "" : Words.capitalised(property) + ": ") + shown.inWords() + transfer());
        } catch (InputException | PluginException saidWithTheResults) {
            recipe.set("");
        }
    }
}
