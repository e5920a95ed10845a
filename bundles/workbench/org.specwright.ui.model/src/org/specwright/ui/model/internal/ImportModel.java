package org.specwright.ui.model.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.io.Input;
import org.specwright.model.ModelFile;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.Exports;
import org.specwright.ui.parts.Background;

/** Adds a model file to the project. Its data are not in the file, so it comes in frozen, like a published model. */
public final class ImportModel extends AbstractHandler {
    private static final String TITLE = "Import Model";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(TITLE, () -> {
            OpenProject project = OpenProject.get();
            FileChoosers.open(TITLE, Exports.MODELS, FileChoosers.Filter.ALL)
                    .ifPresent(file -> Background.modal(TITLE, progress -> ModelFile.readAnalyser(file))
                            .ifPresent(model -> Editors.open(
                                    project.addFinished(Input.stem(String.valueOf(file.getFileName())), model))));
        });
        return null;
    }
}
