package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.text.Words;
import org.specwright.model.Hierarchy;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.WorkingCopy;

/** Says whether a hierarchy's copies are still those of the project's models, and whether they go together. */
final class MembersSection {
    private static final String UPDATE = "Update Models";

    private final WorkingCopy<Hierarchy> copy;
    private final Remark state;
    private final LinkField update;
    private final Remark misfits;
    private final Background background;
    private List<Item> changed = List.of();

    private record Findings(List<Item> changed, List<String> misfits) {}

    MembersSection(Composite column, WorkingCopy<Hierarchy> copy) {
        this.copy = copy;
        Composite body = new Section(column, "Models", true).body();
        state = new Remark(body, Tone.QUIET);
        update = new LinkField(
                body,
                "",
                () -> Dialogs.attempt(
                        UPDATE,
                        () -> Members.updated(UPDATE, copy.get(), changed)
                                .ifPresent(newer -> copy.edit("Update models", newer))));
        update.set(UPDATE);
        Forms.reveal(update, false);
        misfits = new Remark(body, Tone.WARNING);
        background = new Background(body);
    }

    void check() {
        Hierarchy top = copy.get();
        background.run(
                Members.changed(top).andThen(items -> new Findings(items, top.misfits())),
                this::show,
                failure -> state.set(Dialogs.message(failure), Tone.ERROR));
    }

    private void show(Findings findings) {
        changed = findings.changed();
        if (changed.isEmpty()) {
            state.set("The hierarchy holds a copy of each model. None has changed since it was linked.", Tone.QUIET);
        } else {
            state.set(
                    "The hierarchy still holds an earlier state of "
                            + Words.list(changed.stream().map(Item::name).toList()) + ".",
                    Tone.WARNING);
        }
        Forms.reveal(update, !changed.isEmpty());
        misfits.set(String.join("\n", findings.misfits()));
    }
}
