package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.specwright.example.Example;
import org.specwright.project.Project;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Preference;
import org.specwright.ui.Projects;

/** Opens the project that was named, or else the last one, or on the first start the example. */
final class Startup {
    private final Optional<Path> named;
    private Optional<RuntimeException> failure = Optional.empty();
    private boolean first;

    Startup(Optional<Path> named) {
        this.named = named;
    }

    /** Before the window, whose editors need the project to come back. */
    void openProject() {
        Optional<Path> folder = named.or(() -> Projects.recent().stream().findFirst());
        first = folder.isEmpty();
        if (named.isEmpty() && !first && !Preference.GENERAL.get().reopen()) {
            return;
        }
        try {
            Projects.show(Optional.of(open(folder.orElseGet(Projects::exampleFolder))));
        } catch (RuntimeException e) {
            failure = Optional.of(e);
        }
    }

    void greet() {
        Editors.close(item -> false);
        if (first
                || OpenProject.showsItems()
                        && Editors.page()
                                .filter(page -> page.getEditorReferences().length == 0 && page.isEditorAreaVisible())
                                .isPresent()) {
            WelcomePage.open();
        }
        failure.ifPresent(
                cause -> Display.getCurrent().asyncExec(() -> Dialogs.error("Cannot open the project", cause)));
    }

    private static Project open(Path folder) {
        boolean generate = folder.equals(Projects.exampleFolder()) && !Project.exists(folder);
        return generate ? Example.create(folder) : Project.open(folder);
    }
}
