package org.specwright.ui.routine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.specwright.ui.instrument.Controls;

/** One view fills the window. */
public final class RoutinePerspective implements IPerspectiveFactory {
    static final String ID = "org.specwright.ui.perspectives.routine";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        Controls.fillWith(layout, RoutineView.ID);
    }
}
