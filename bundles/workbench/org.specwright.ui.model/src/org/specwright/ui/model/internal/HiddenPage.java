package org.specwright.ui.model.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Puts off the updates of a tab's page until it comes to the front. */
final class HiddenPage {
    private final Control page;
    private Runnable due = () -> {};

    HiddenPage(Control page) {
        this.page = page;
        page.addListener(SWT.Show, event -> catchUp());
    }

    /** Replaces any update that is still due. */
    void update(Runnable update) {
        due = update;
        if (page.getVisible()) {
            catchUp();
        }
    }

    private void catchUp() {
        Runnable update = due;
        due = () -> {};
        update.run();
    }
}
