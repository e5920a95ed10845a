package org.specwright.ui.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.specwright.ui.instrument.Controls;

/** One view fills the window. */
public final class InstrumentPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        Controls.fillWith(layout, InstrumentView.ID);
    }
}
