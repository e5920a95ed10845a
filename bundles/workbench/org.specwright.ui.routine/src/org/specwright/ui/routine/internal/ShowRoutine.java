package org.specwright.ui.routine.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.ui.Editors;

/** Goes to the Routine perspective. */
public final class ShowRoutine extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Editors.showPerspective(RoutinePerspective.ID);
        return null;
    }
}
