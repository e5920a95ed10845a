package org.specwright.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.IMenuService;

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

    /** Adds what plug-ins contribute to {@code popup:ID}. Call it each time that the menu has been emptied and filled. */
    public static void addContributions(Menu menu, String id) {
        IMenuService service = Objects.requireNonNull(PlatformUI.getWorkbench().getService(IMenuService.class));
        MenuManager contributed = new MenuManager(null, id);
        contributed.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        service.populateContributionManager(contributed, "popup:" + id);
        List<IContributionItem> items = Arrays.stream(contributed.getItems())
                .filter(item -> item.isVisible() && !item.isGroupMarker())
                .toList();
        Runnable release = () -> {
            service.releaseContributions(contributed);
            contributed.dispose();
        };
        if (items.isEmpty()) {
            release.run();
            return;
        }
        named(menu, SWT.SEPARATOR, "").addListener(SWT.Dispose, event -> event.display.asyncExec(release));
        items.forEach(item -> item.fill(menu, -1));
    }

    private static MenuItem named(Menu menu, int style, String text) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Dialogs.literal(text));
        return item;
    }
}
