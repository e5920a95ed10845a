package org.specwright.ui.imports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** Opens the import wizard, on any files that were dropped on the window. */
public final class ImportHandler extends AbstractHandler {

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        List<Path> dropped = Commands.paths(Objects.requireNonNull(event));
        Dialogs.attempt(ImportWizard.TITLE, () -> {
            Editors.requireSight();
            new ImportWizard(OpenProject.get(), dropped).open();
        });
        return null;
    }
}
