package org.specwright.ui.explore.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.Spectra;
import org.specwright.explore.DataPlots;
import org.specwright.explore.PointSpread;
import org.specwright.explore.Series;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** For a table of named variables: the mean and deviation of each, and the selected ones against each other. */
final class VariablesPage extends Page {
    private static final int MOST = 5;
    private static final int USUAL = 4;

    private final SheetView table;
    private final List<PlotCell> cells = new ArrayList<>();

    VariablesPage(Composite folder, SampleLinks links) {
        super(folder, 1, links);
        hint("Select 2 to " + MOST + " variables in the table to plot them against each other.");
        ((GridLayout) getLayout()).numColumns = 2;
        ((GridData) bar.getLayoutData()).horizontalSpan = 2;
        table = new SheetView(this);
        table.moveAbove(grid);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(Forms.widthOf(this, 36), 1)
                .applyTo(table);
        table.addSelectionListener(rows -> findings().ifPresent(this::drawMatrix));
    }

    @Override
    void draw(Findings now) {
        Spectra variables = now.data().spectra();
        List<SheetColumn> columns = new ArrayList<>(
                List.of(SheetColumn.text("Variable", variables.axis().names())));
        PointSpread.of(variables, now.roles())
                .figures()
                .forEach((title, values) -> columns.add(SheetColumn.figures(title, values)));
        table.show(Sheet.of(columns));
        drawMatrix(now);
    }

    /** The pairs lie below the diagonal. The free corner above it shows all means and deviations. */
    private void drawMatrix(Findings now) {
        Spectra variables = now.data().spectra();
        int[] chosen = table.selectedRows().length > 1
                ? table.selectedRows()
                : Vectors.indices(Math.min(USUAL, variables.axis().size()));
        List<Series> series = Arrays.stream(chosen)
                .limit(MOST)
                .mapToObj(point -> Series.at(variables, variables.axis().at(point)))
                .toList();
        int side = series.size() - 1;
        int columns = Math.max(2, side);
        int next = 0;
        for (int row = 0; row < Math.max(1, side); row++) {
            for (int column = 0; column <= row && side > 0; column++) {
                Plot pair =
                        DataPlots.scatter(series.get(column), series.get(row + 1), variables.names(), now.colouring());
                cell(next++, 1).show(new Plot("", pair.x(), pair.y(), pair.layers()));
            }
            int free = side == 0 ? columns : columns - row - 1;
            if (row == 0) {
                cell(next++, free).show(PointSpread.of(variables, now.roles()).plot(variables.axis()));
            } else if (free > 0) {
                cell(next++, free).showMessage("");
            }
        }
        cells.subList(next, cells.size()).forEach(unused -> grid.setPresent(unused, false));
        grid.setColumns(columns);
    }

    private PlotCell cell(int place, int span) {
        if (place == cells.size()) {
            cells.add(grid.add());
        }
        grid.setPresent(cells.get(place), true);
        grid.setSpan(cells.get(place), span, 1);
        return cells.get(place);
    }
}
