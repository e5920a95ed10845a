package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;

/** A plot for each property of a profile, side by side. */
public final class PropertyPlots {
    private static final int COLUMNS = 4;

    /** More would be too small to read. */
    private static final int MOST = 8;

    private final PlotGrid grid;
    private final List<PlotCell> cells = new ArrayList<>();

    public PropertyPlots(Composite parent, SampleLinks links) {
        grid = new PlotGrid(parent, COLUMNS, links);
        showMessage("");
    }

    /** Under the names of their properties. Of very many, the first are shown. */
    public void show(Map<String, Plot> byProperty) {
        List<Map.Entry<String, Plot>> shown =
                byProperty.entrySet().stream().limit(MOST).toList();
        arrange(shown.size());
        for (int i = 0; i < shown.size(); i++) {
            Plot plot = shown.get(i).getValue();
            cells.get(i).show(new Plot(shown.get(i).getKey(), plot.x(), plot.y(), plot.layers()));
        }
    }

    public void showMessage(String text) {
        arrange(1);
        cells.get(0).showMessage(text);
    }

    private void arrange(int count) {
        while (cells.size() < count) {
            cells.add(grid.add());
        }
        grid.setColumns(Math.max(1, count <= COLUMNS ? count : (count + 1) / 2));
        IntStream.range(0, cells.size()).forEach(i -> grid.setPresent(cells.get(i), i < count));
    }
}
