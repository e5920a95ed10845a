package org.specwright.ui.editors.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.specwright.ui.Menus;
import org.specwright.ui.Theme;

/** Linked plots of equal size, row after row. Any one of them can be enlarged to fill the grid. */
public final class PlotGrid extends Composite {
    private final SampleLinks links;
    private final List<PlotCell> cells = new ArrayList<>();
    private final Set<PlotCell> absent = new HashSet<>();
    private Optional<PlotCell> enlarged = Optional.empty();

    public PlotGrid(Composite parent, int columns, SampleLinks links) {
        super(parent, SWT.NONE);
        this.links = links;
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .spacing(1, 1)
                .applyTo(this);
        addListener(SWT.Paint, event -> {
            event.gc.setBackground(Theme.line());
            event.gc.fillRectangle(getClientArea());
        });
    }

    public PlotCell add() {
        return add(1, 1);
    }

    /** A cell that spans several columns or rows. */
    public PlotCell add(int columns, int rows) {
        return add(columns, rows, links);
    }

    /** A cell for samples of other data than the grid's. */
    public PlotCell add(SampleLinks others) {
        return add(1, 1, others);
    }

    public void setColumns(int columns) {
        ((GridLayout) getLayout()).numColumns = columns;
        arrange();
    }

    private PlotCell add(int columns, int rows, SampleLinks samples) {
        PlotCell cell = new PlotCell(this, samples);
        cells.add(cell);
        cell.view().setData(new Point(columns, rows));
        cell.view().addEnlargeListener(() -> toggle(cell));
        cell.view().addMenuListener(menu -> {
            if (cells.size() - absent.size() > 1) {
                Menus.item(menu, enlarged.isPresent() ? "Show All Plots" : "Enlarge", () -> toggle(cell));
            }
        });
        arrange();
        return cell;
    }

    /** Changes how many columns and rows a cell spans. */
    public void setSpan(PlotCell cell, int columns, int rows) {
        cell.view().setData(new Point(columns, rows));
        arrange();
    }

    /** Takes a cell out of the grid, or puts it back. */
    public void setPresent(PlotCell cell, boolean present) {
        if (present ? absent.remove(cell) : absent.add(cell)) {
            enlarged = Optional.empty();
            arrange();
        }
    }

    /** Puts one sentence in the place of every plot. */
    public void showMessage(String text) {
        cells.forEach(cell -> cell.showMessage(cell == cells.get(0) || enlarged.isPresent() ? text : ""));
    }

    private void toggle(PlotCell cell) {
        enlarged = enlarged.isPresent() ? Optional.empty() : Optional.of(cell);
        arrange();
    }

    private void arrange() {
        int columns = ((GridLayout) getLayout()).numColumns;
        for (PlotCell cell : cells) {
            boolean shown = enlarged.map(cell::equals).orElse(!absent.contains(cell));
            Point span = enlarged.isPresent()
                    ? new Point(columns, 1)
                    : (Point) cell.view().getData();
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(1, 1)
                    .span(span)
                    .exclude(!shown)
                    .applyTo(cell.view());
            cell.view().setVisible(shown);
            cell.view().setEnlarged(enlarged.isPresent());
        }
        layout();
    }
}
