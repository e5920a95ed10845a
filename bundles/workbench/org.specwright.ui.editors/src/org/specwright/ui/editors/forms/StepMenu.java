package org.specwright.ui.editors.forms;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/** The installed pretreatment steps, in a submenu for each category. */
final class StepMenu {
    private StepMenu() {}

    static Menu of(Control owner, Consumer<Call> chosen) {
        Menu menu = new Menu(owner);
        Map<String, Menu> categories = new HashMap<>();
        for (Extension<?> step : Registry.all(ExtensionPoint.PREPROCESSORS)) {
            Menu parent = step.category().isEmpty()
                    ? menu
                    : categories.computeIfAbsent(step.category(), name -> submenu(menu, name));
            MenuItem item = new MenuItem(parent, SWT.PUSH);
            item.setText(Forms.literal(step.name()));
            item.setToolTipText(Forms.literal(step.description()));
            item.addListener(SWT.Selection, event -> chosen.accept(Contributions.initialCall(step)));
        }
        return menu;
    }

    private static Menu submenu(Menu menu, String name) {
        MenuItem heading = new MenuItem(menu, SWT.CASCADE);
        heading.setText(Forms.literal(name));
        heading.setMenu(new Menu(heading));
        return heading.getMenu();
    }
}
