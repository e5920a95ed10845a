package org.specwright.ui.model;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.Publication;
import org.specwright.model.history.Correction;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;

/** The section of an editor that freezes its model for routine use. */
public final class PublishingSection {
    public static final String TITLE = "Publish";

    private PublishingSection() {}

    public static void addSection(Composite column, Runnable publish) {
        Composite release = new Section(column, "Routine use", true).body();
        new Remark(release, Tone.QUIET).set("Publishing keeps a numbered copy of the model that can never be changed.");
        Forms.button(release, TITLE + "…", "published", () -> Dialogs.attempt(TITLE, publish));
    }

    /** Publishes the editor's model as it stands, if the user agrees. */
    public static void ask(ModelPart editor) {
        ask(editor, editor::model);
    }

    /** @param work gives the editor's model with a record of its validation */
    public static void ask(ModelPart editor, Supplier<Function<Progress, ? extends Analyser>> work) {
        if (!editor.saveDataFirst(TITLE)) {
            return;
        }
        Item item = editor.item();
        // A published model's successor is the next version of the model that it came from.
        Item source = item.kind() == Kind.PUBLISHED ? item.source().orElse(item) : item;
        Background.modal(TITLE, work.get()).map(Publication::of).ifPresent(model -> {
            String question = "Publish \"" + item.name()
                    + "\" for routine use? The published copy can never be changed.\n\n" + model.description() + "\n"
                    + (model instanceof Model equation
                            ? equation.correction().map(Correction::description).orElse("")
                            : "");
            if (Dialogs.confirm(TITLE, question.strip() + warnings(model), TITLE)) {
                Editors.open(editor.project().publish(source, model));
            }
        });
    }

    private static String warnings(Analyser model) {
        return model.warnings().isEmpty()
                ? ""
                : "\n\nThe copy will carry these warnings:"
                        + model.warnings().stream()
                                .map(note -> "\n• " + note.text())
                                .collect(Collectors.joining());
    }
}
