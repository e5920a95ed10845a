package com.example.lab;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The project on the left, and the selected samples under the editor. */
public final class PeakPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView("org.specwright.ui.views.project", IPageLayout.LEFT, 0.17f, layout.getEditorArea());
        layout.addView("org.specwright.ui.views.selected", IPageLayout.BOTTOM, 0.7f, layout.getEditorArea());
    }
}
