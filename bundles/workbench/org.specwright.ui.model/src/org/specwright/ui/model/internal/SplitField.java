package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.rows.Split;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Words;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;

/**
 * Deals the samples into calibration and validation. The roles then stay as dealt while steps and methods are tried, so
 * that all are judged on the same samples.
 */
final class SplitField {
    private final Draft draft;
    private final Chooser chooser;
    private final Remark notes;
    private final LinkField reset;
    private final Background background;
    private Optional<String> shown = Optional.empty();

    SplitField(Composite parent, Draft draft) {
        this.draft = draft;
        chooser = new Chooser(parent, "Split", ExtensionPoint.SPLITTERS, "As marked", this::choose);
        notes = new Remark(parent, Tone.QUIET);
        reset = new LinkField(parent, "", this::resetRoles);
        reset.setHelp("Gives every sample the role that it has in the data set.");
        background = new Background(chooser);
    }

    void show() {
        Plan plan = draft.plan().get();
        if (!shown.equals(Optional.of(plan.split()))) {
            shown = Optional.of(plan.split());
            chooser.set(splitter(plan));
            chooser.refuse("");
            notes.set("");
        }
        draft.offerColumns(chooser.form());
        reset.set("Give " + Words.count(plan.roles().size(), "sample") + " the data set's role again");
        Forms.reveal(reset, !plan.roles().isEmpty());
    }

    /** Another property has other rows with a value, and other replicates would be parted by the old split. */
    void editAndSplitAgain(String label, UnaryOperator<Recipe> change) {
        splitter(draft.plan().get())
                .ifPresentOrElse(
                        splitter -> deal(label, change, splitter, refusal -> {
                            draft.edit(label, plan -> unsplit(plan).with(change.apply(plan.recipe())));
                            notes.set("The split was taken back. " + refusal, Tone.WARNING);
                        }),
                        () -> draft.editRecipe(label, change));
    }

    private void choose(Optional<Call> splitter) {
        background.cancel();
        draft.awaiting().accept(false);
        chooser.refuse("");
        draft.offerColumns(chooser.form());
        splitter.ifPresentOrElse(
                call -> deal("Split samples", recipe -> recipe, call, chooser::refuse),
                () -> draft.edit("Take back the split", plan -> plan.split().isEmpty() ? plan : unsplit(plan)));
    }

    private void deal(String label, UnaryOperator<Recipe> change, Call splitter, Consumer<String> onRefusal) {
        DataSet data = draft.data().get();
        Plan before = draft.plan().get();
        Plan changed = before.with(change.apply(before.recipe()));
        List<String> said = new CopyOnWriteArrayList<>();
        draft.awaiting().accept(true);
        background.run(
                progress -> Split.of(changed, data, splitter, said::add, progress),
                dealt -> {
                    if (draft.plan().get().equals(before) && draft.data().get().equals(data)) {
                        draft.plan().edit(label, dealt);
                        draft.awaiting().accept(false);
                        notes.set(String.join(" ", said), Tone.QUIET);
                    } else {
                        deal(label, change, splitter, onRefusal);
                    }
                },
                failure -> {
                    onRefusal.accept(Dialogs.message(failure));
                    draft.awaiting().accept(false);
                });
    }

    private void resetRoles() {
        draft.edit("Reset roles", plan -> plan.withRoles(new TreeMap<>(), ""));
    }

    /** Samples that were marked as outlier or test stay so. */
    private static Plan unsplit(Plan plan) {
        SortedMap<Integer, Role> kept = new TreeMap<>(plan.roles());
        kept.values().removeIf(role -> role == Role.CALIBRATION || role == Role.VALIDATION);
        return plan.withRoles(kept, "");
    }

    private static Optional<Call> splitter(Plan plan) {
        return Call.parseChain(plan.split()).stream().findFirst();
    }
}
