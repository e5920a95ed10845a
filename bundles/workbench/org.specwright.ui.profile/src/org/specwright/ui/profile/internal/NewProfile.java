package org.specwright.ui.profile.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.model.history.Origin;
import org.specwright.project.StoredData;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.parts.Background;

/** Builds a model for each ticked property, and opens them as one profile. */
public final class NewProfile extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(
                NewProfileDialog.TITLE,
                () -> new NewProfileDialog(Commands.dataSet(Objects.requireNonNull(event)))
                        .ask()
                        .filter(answer -> Editors.saveFirst(NewProfileDialog.TITLE, List.of(answer.dataSet())))
                        .ifPresent(NewProfile::build));
        return null;
    }

    private static void build(NewProfileDialog.Answer answer) {
        OpenProject project = OpenProject.get();
        StoredData stored = project.stored(answer.dataSet()).get();
        List<Note> notes = new CopyOnWriteArrayList<>();
        Background.modal(
                        "Building " + answer.name(),
                        progress -> answer.building()
                                .run(
                                        answer.properties(),
                                        stored.current(),
                                        stored.exploration(),
                                        Origin.of(answer.dataSet().id()),
                                        Notes.to(notes::add),
                                        progress))
                .ifPresent(profile -> {
                    Editors.open(project.addProfile(answer.name(), profile));
                    ProfileEditor.tellInFront(notes);
                });
    }
}
