package org.specwright.ui.internal;

import java.util.Objects;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IWorkbench;

/** The window as the workbench stored it at the last exit, or at its last autosave before a crash. */
final class StoredLayout {
    private static final String EDITOR = "org.eclipse.e4.ui.compatibility.editor";
    private static final String INPUT = "memento";

    private StoredLayout() {}

    /** The workbench drops editors without a stored input only at a clean exit. Otherwise they return as errors. */
    static void dropEditorsWithoutInput(IWorkbench workbench) {
        MApplication application = Objects.requireNonNull(workbench.getService(MApplication.class));
        EModelService models = Objects.requireNonNull(workbench.getService(EModelService.class));
        for (MPart editor : models.findElements(application, EDITOR, MPart.class)) {
            if (!editor.getPersistedState().containsKey(INPUT)) {
                editor.getParent().getChildren().remove(editor);
            }
        }
    }
}
