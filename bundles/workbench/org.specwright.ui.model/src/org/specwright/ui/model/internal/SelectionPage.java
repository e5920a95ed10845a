package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.PlotBoard;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;

/** The plots of a choice of variables, on a tab beside those of the model. Without a selector there are no tabs. */
final class SelectionPage {
    private static final int TAB_HEIGHT = 28;

    /** So that a row can hold one, two or three plots. */
    private static final int COLUMNS = 6;

    private final CTabFolder folder;
    private final PlotBoard modelGrid;
    private final Composite page;
    private final Remark cost;
    private final PlotGrid grid;
    private final List<PlotCell> cells = new ArrayList<>();
    private Optional<CTabItem> tab = Optional.empty();
    private Optional<Call> selector = Optional.empty();

    SelectionPage(Composite parent, SampleLinks links) {
        folder = new CTabFolder(parent, SWT.FLAT);
        modelGrid = new PlotBoard(folder, "model", links);
        page = new Composite(folder, SWT.NONE);
        page.setVisible(false);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite line = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        cost = new Remark(line, Tone.PLAIN);
        grid = new PlotGrid(page, COLUMNS, links);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid);
        folder.setSelection(tab("Model", modelGrid));
        showTabs(false);
    }

    /** The grid on the first tab. */
    PlotBoard modelGrid() {
        return modelGrid;
    }

    /** Brings the tab to the front when a selector is first chosen, and takes it away with the selector. */
    void offer(Optional<Call> other) {
        if (other.isPresent() != tab.isPresent()) {
            folder.setSelection(0);
            tab.ifPresent(CTabItem::dispose);
            tab = other.map(call -> tab("Variable selection", page));
            tab.ifPresent(folder::setSelection);
            showTabs(tab.isPresent());
        }
        if (!other.equals(selector)) {
            selector = other;
            showMessage(
                    "The variables are being chosen, and again in every fold of the cross-validation. With fewer folds that is quicker.");
        }
    }

    void show(SelectionPlots plots) {
        List<Plot> all = new ArrayList<>(List.of(plots.onMeanSpectrum()));
        all.addAll(plots.evidence());
        plots.stability().ifPresent(all::add);
        arrange(all.size());
        for (int i = 0; i < all.size(); i++) {
            cells.get(i).show(all.get(i));
        }
        OptionalDouble own = plots.selection().chosen().cost();
        showCost(
                own.isPresent()
                        ? PointSelection.COST + ": " + Numbers.figure(own.getAsDouble()) + ". "
                                + PointSelection.COST_CAVEAT
                        : "");
    }

    void showMessage(String text) {
        if (tab.isPresent()) {
            arrange(1);
            grid.showMessage(text);
            showCost("");
        }
    }

    /** The themes set the height of all tabs, but for those of this class. */
    private void showTabs(boolean shown) {
        folder.setData("org.eclipse.e4.ui.css.CssClassName", shown ? "tabbed" : "untabbed");
        folder.setTabHeight(shown ? TAB_HEIGHT : 0);
    }

    private void showCost(String text) {
        cost.set(text);
        page.layout(true, true);
    }

    /** In two rows, the longer one below. */
    private void arrange(int count) {
        while (cells.size() < count) {
            cells.add(grid.add());
        }
        int above = count / 2;
        for (int i = 0; i < cells.size(); i++) {
            grid.setPresent(cells.get(i), i < count);
            grid.setSpan(cells.get(i), Math.max(2, COLUMNS / (i < above ? above : count - above)), 1);
        }
    }

    private CTabItem tab(String title, Control control) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + title + " ");
        item.setControl(control);
        return item;
    }
}
