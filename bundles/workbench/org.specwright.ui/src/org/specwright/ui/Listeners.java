package org.specwright.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Listeners that each last as long as a widget. */
public final class Listeners {
    private record Owned(Widget owner, Runnable listener) {}

    private final List<Owned> all = new CopyOnWriteArrayList<>();

    public void add(Widget owner, Runnable listener) {
        Owned owned = new Owned(owner, listener);
        all.add(owned);
        owner.addListener(SWT.Dispose, event -> all.removeIf(other -> other == owned));
    }

    public void fire() {
        for (Owned owned : all) {
            if (!owned.owner().isDisposed()) {
                owned.listener().run();
            }
        }
    }
}
