package org.specwright.ui.charts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.specwright.core.plot.draw.Bands;

/** The context menu of a plot: its owner's items, then its own. It is built anew each time that it opens. */
final class PlotMenu {
    private final PlotView view;
    private final PlotState state;
    private final Menu menu;
    private Point openedAt = new Point(-1, -1);

    PlotMenu(PlotView view, PlotState state, Gestures gestures) {
        this.view = view;
        this.state = state;
        menu = new Menu(view);
        menu.addListener(SWT.Show, event -> fill());
        view.plotArea().addListener(SWT.MenuDetect, event -> {
            openedAt = view.plotArea().toControl(event.x, event.y);
            if (event.detail != SWT.MENU_KEYBOARD) {
                gestures.selectForMenu(openedAt);
            }
        });
    }

    Menu menu() {
        return menu;
    }

    private void fill() {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        state.menuListeners.forEach(listener -> listener.accept(menu));
        if (!state.rangeListeners.isEmpty() && !state.bands().list().isEmpty()) {
            separate();
            state.bands()
                    .at(state.viewport().dataX(openedAt.x))
                    .ifPresent(band -> add(
                            menu,
                            SWT.PUSH,
                            "Remove This Range",
                            () -> state.changeBands(state.bands().without(band))));
            add(menu, SWT.PUSH, "Remove All Ranges", () -> state.changeBands(new Bands(List.of())));
        }
        separate();
        add(menu, SWT.PUSH, "Show All\tHome", state::resetZoom)
                .setEnabled(state.zoom().isZoomed());
        Menu tools = submenu("Drag To");
        for (Tool tool : state.tools()) {
            add(tools, SWT.RADIO, tool.label(), () -> state.setTool(tool)).setSelection(tool == state.tool());
        }
        separate();
        add(menu, SWT.PUSH, "Copy as Picture", () -> PlotExport.copy(view.getDisplay(), view.figure()));
        Menu export = submenu("Export Plot");
        for (PlotExport format : PlotExport.values()) {
            add(export, SWT.PUSH, format.label() + "…", () -> format.askAndWrite(view.getDisplay(), view.figure()));
        }
    }

    private void separate() {
        int count = menu.getItemCount();
        if (count > 0 && (menu.getItem(count - 1).getStyle() & SWT.SEPARATOR) == 0) {
            new MenuItem(menu, SWT.SEPARATOR);
        }
    }

    private Menu submenu(String text) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(text);
        item.setMenu(new Menu(menu));
        return item.getMenu();
    }

    private static MenuItem add(Menu parent, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(parent, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || item.getSelection()) {
                action.run();
            }
        });
        return item;
    }
}
