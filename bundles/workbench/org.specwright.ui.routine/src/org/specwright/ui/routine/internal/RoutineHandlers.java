package org.specwright.ui.routine.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.ReportOutlet;

/** The commands of the menus that concern routine work. */
public final class RoutineHandlers {
    private RoutineHandlers() {}

    /** The window's Report and Print commands, in the Routine perspective. */
    public static final class Certify extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            Editors.page().ifPresent(page -> {
                if (page.findView(RoutineView.ID) instanceof RoutineView view) {
                    Dialogs.attempt("Certificate", () -> view.certify(ReportOutlet.askedBy(event)));
                }
            });
            return null;
        }
    }

    /** Laboratory Settings. */
    public static final class Settings extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            Dialogs.attempt(LaboratoryDialog.TITLE, LaboratoryDialog::ask);
            return null;
        }
    }
}
