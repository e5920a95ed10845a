package org.specwright.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/** Takes the icons out of the menus on Windows, where some systems draw them on black. */
final class PlainMenus {
    private PlainMenus() {}

    static void install(Display display) {
        Listener strip = event -> Stream.of(((Menu) event.widget).getItems())
                .filter(item -> item.getData() instanceof IContributionItem)
                .forEach(item -> item.setImage(null));
        display.addFilter(SWT.Show, event -> {
            // It has to come after the listeners that fill the menu.
            if (event.widget instanceof Menu menu) {
                menu.removeListener(SWT.Show, strip);
                menu.addListener(SWT.Show, strip);
            }
        });
    }
}
