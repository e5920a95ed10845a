package org.specwright.ui.charts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.specwright.core.text.Words;
import org.specwright.explore.NirBand;
import org.specwright.plot.Layer;
import org.specwright.plot.draw.Bands;
import org.specwright.ui.Menus;
import org.specwright.ui.Preference;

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
            Menus.separator(menu);
            state.bands()
                    .at(state.viewport().dataX(openedAt.x))
                    .ifPresent(band -> Menus.item(
                            menu,
                            "Remove This Range",
                            () -> state.changeBands(state.bands().without(band))));
            Menus.item(menu, "Remove All Ranges", () -> state.changeBands(new Bands(List.of())));
        }
        Menus.separator(menu);
        if (ClassMenu.suits(state.plot())) {
            ClassMenu.fill(Menus.submenu(menu, "Select Class"), state);
        }
        if (state.plot().layers().stream().anyMatch(Layer.Points.class::isInstance)) {
            Menu labels = Menus.submenu(menu, "Label Points");
            for (Preference.Labelled which : Preference.Labelled.values()) {
                Menus.choice(
                        labels,
                        Words.capitalised(Words.of(which)),
                        which == state.labelled(),
                        () -> state.setLabelled(which));
            }
        }
        if (NirBand.unitOf(state.plot().x()).isPresent()) {
            BandOverlay.offerIn(Menus.submenu(menu, "NIR Bands"));
        }
        Menus.separator(menu);
        Menus.item(menu, "Show All\tHome", state::resetZoom)
                .setEnabled(state.zoom().isZoomed());
        Menu tools = Menus.submenu(menu, "Drag To");
        for (Tool tool : state.tools()) {
            Menus.choice(tools, tool.label(), tool == state.tool(), () -> state.setTool(tool));
        }
        Menus.separator(menu);
        Menus.item(menu, "Copy as Picture", () -> PlotExport.copy(view.getDisplay(), view.figure()));
        Menu export = Menus.submenu(menu, "Export Plot");
        for (PlotExport format : PlotExport.values()) {
            Menus.item(export, format.label() + "…", () -> format.askAndWrite(view.getDisplay(), view.figure()));
        }
        Menus.addContributions(menu, "org.specwright.ui.plot");
    }
}
