package org.specwright.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;

/** Opens the manual at the page for the screen in front. */
public final class ShowManual extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Shell front = Optional.ofNullable(Display.getCurrent().getActiveShell()).orElseGet(Dialogs::shell);
        if (front != null && !ManualWindow.is(front)) {
            Map<String, String> topics = Manual.topics();
            ManualWindow.show(
                    front,
                    screens(front)
                            .flatMap(screen -> Optional.ofNullable(topics.get(screen)).stream())
                            .findFirst()
                            .orElse(Manual.pages().get(0)));
        }
        return null;
    }

    /** The most telling first. The tree is in every perspective, so the editor beside it says more. */
    private static Stream<String> screens(Shell front) {
        Stream<String> dialog =
                Optional.ofNullable(front.getData())
                        .map(window -> window.getClass().getSimpleName())
                        .stream();
        Stream<String> parts = Editors.page().stream().flatMap(page -> {
            List<String> ids = new ArrayList<>();
            Optional.ofNullable(page.getActivePartReference())
                    .map(part -> part.getId())
                    .filter(id -> !id.equals(Editors.PROJECT_VIEW))
                    .ifPresent(ids::add);
            if (page.isEditorAreaVisible()) {
                Optional.ofNullable(page.getActiveEditor())
                        .ifPresent(editor -> ids.add(editor.getSite().getId()));
            } else {
                Stream.of(page.getViewReferences())
                        .map(view -> view.getId())
                        .filter(id -> !id.equals(Editors.PROJECT_VIEW))
                        .forEach(ids::add);
            }
            ids.add(Editors.PROJECT_VIEW);
            return ids.stream();
        });
        return Stream.concat(dialog, parts);
    }
}
