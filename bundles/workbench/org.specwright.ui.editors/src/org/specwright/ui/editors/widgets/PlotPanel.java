package org.specwright.ui.editors.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.parts.SampleSelection;

/** A plot with Specwright's zoom, hover, selection, menu and export. */
public final class PlotPanel extends Composite {
    private final SampleLinks links = SampleLinks.local();
    private final PlotCell cell;

    public PlotPanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        cell = new PlotCell(this, links);
    }

    /** From now on its samples are rows of that selection: they show it, and clicking changes it. */
    public void link(SampleSelection selection) {
        links.share(this, Optional.of(selection));
    }

    /** The zoom stays as long as the axes mean the same. */
    public void show(Plot plot) {
        cell.show(plot);
    }

    /** A sentence in place of the plot, such as what to do next. */
    public void showMessage(String text) {
        cell.showMessage(text);
    }

    /**
     * The chart, for series of your own. They stay when another plot is shown and follow the zoom, but widen no axis and are in
     * no export. Leave the axes alone, and the series whose ids start with "specwright:".
     */
    public Chart chart() {
        return cell.view().chart();
    }
}
