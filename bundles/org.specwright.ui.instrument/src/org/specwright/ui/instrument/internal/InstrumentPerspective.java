package org.specwright.ui.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** One view fills the window. */
public final class InstrumentPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(InstrumentView.ID, false, IPageLayout.LEFT, 0.5f, layout.getEditorArea());
        layout.addPlaceholder("org.specwright.ui.views.history", IPageLayout.BOTTOM, 0.68f, InstrumentView.ID);
        layout.getViewLayout(InstrumentView.ID).setCloseable(false);
    }
}
