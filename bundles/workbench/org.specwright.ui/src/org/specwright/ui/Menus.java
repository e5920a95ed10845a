package org.specwright.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Items of context menus, whose text may come from the user's data. */
public final class Menus {
    private Menus() {}

    public static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = named(menu, SWT.PUSH, text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** One of several, of which one is in force. */
    public static void choice(Menu menu, String text, boolean chosen, Runnable action) {
        MenuItem item = named(menu, SWT.RADIO, text);
        item.setSelection(chosen);
        item.addListener(SWT.Selection, event -> {
            if (item.getSelection()) {
                action.run();
            }
        });
    }

    public static Menu submenu(Menu menu, String text) {
        MenuItem item = named(menu, SWT.CASCADE, text);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    /** A line, unless it would come first or follow another. */
    public static void separator(Menu menu) {
        int count = menu.getItemCount();
        if (count > 0 && (menu.getItem(count - 1).getStyle() & SWT.SEPARATOR) == 0) {
            named(menu, SWT.SEPARATOR, "");
        }
    }

    private static MenuItem named(Menu menu, int style, String text) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Dialogs.literal(text));
        return item;
    }
}
