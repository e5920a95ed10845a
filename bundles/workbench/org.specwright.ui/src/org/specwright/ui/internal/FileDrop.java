package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.specwright.project.Project;
import org.specwright.ui.Commands;
import org.specwright.ui.Projects;

/** Imports the files that are dropped on the window. A project's folder is opened instead. */
@NonNullByDefault({})
final class FileDrop extends DropTargetAdapter {
    static void acceptOn(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
    }

    /** The editor area has a drop target of its own, which would hide the window's. */
    static void acceptInEditorArea(IWorkbenchWindowConfigurer configurer) {
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop());
    }

    /** Never a move, after which the file manager would delete the user's files. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names && names.length > 0) {
            List<Path> paths = Arrays.stream(names).map(Path::of).toList();
            // Later, so that the file manager does not wait for the wizard.
            event.display.asyncExec(() -> {
                if (paths.size() == 1 && Project.exists(paths.get(0))) {
                    Projects.open(paths.get(0));
                } else {
                    Commands.importFiles(paths);
                }
            });
        }
    }
}
