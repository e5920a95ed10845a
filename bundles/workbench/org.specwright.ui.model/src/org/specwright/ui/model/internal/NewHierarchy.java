package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** Starts a hierarchy with one of the project's identification models. */
public final class NewHierarchy extends AbstractHandler {
    private static final String TITLE = "New Hierarchy";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(TITLE, () -> {
            OpenProject open = OpenProject.get();
            List<Item> identifying = Members.candidates(open.project()).stream()
                    .filter(item -> open.purpose(item) == Purpose.IDENTIFICATION)
                    .toList();
            if (identifying.isEmpty()) {
                throw new InputException(
                        "A hierarchy starts with an identification model, and the project has none. Make one with Model > New Model.");
            }
            Members.choose(TITLE, "The identification that every sample meets first:", identifying)
                    .ifPresent(top -> Editors.open(open.addHierarchy(top.name() + " hierarchy", top)));
        });
        return null;
    }
}
