package org.specwright.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.specwright.ui.Editors;

/** Every perspective has the project on the left, and room for other views below the editors. */
public final class Layout implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Editors.PROJECT_VIEW, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
        layout.getViewLayout(Editors.PROJECT_VIEW).setCloseable(false);
        addViewsBelow(layout);
    }

    private static void addViewsBelow(IPageLayout layout) {
        IPlaceholderFolderLayout below =
                layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.68f, layout.getEditorArea());
        below.addPlaceholder(Editors.HISTORY_VIEW);
        below.addPlaceholder("*");
    }
}
