package org.specwright.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Tells when another part comes to the front or one is closed. */
@NonNullByDefault({})
final class EditorChanges implements IPartListener2 {
    private final Widget owner;
    private final Runnable listener;

    private EditorChanges(Widget owner, Runnable listener) {
        this.owner = owner;
        this.listener = listener;
    }

    static void onChange(Widget owner, Runnable listener) {
        IPartService parts = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getPartService();
        EditorChanges changes = new EditorChanges(owner, listener);
        parts.addPartListener(changes);
        owner.addListener(SWT.Dispose, event -> parts.removePartListener(changes));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        tell();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        tell();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        tell();
    }

    /** Later, when the page has settled: a perspective cannot change while a part is being activated. */
    private void tell() {
        Display.getCurrent().asyncExec(() -> {
            if (!owner.isDisposed() && !PlatformUI.getWorkbench().isClosing()) {
                listener.run();
            }
        });
    }
}
