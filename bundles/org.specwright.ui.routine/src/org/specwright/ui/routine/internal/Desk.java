package org.specwright.ui.routine.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.project.Project;
import org.specwright.routine.Recorded;
import org.specwright.routine.ResultLog;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.model.Tabs;

/** The choices on the left; on the right the latest result beside the plots, and under them the table. */
final class Desk extends SashForm {
    private final ResultPanel result;
    private final PlotView spectrum;
    private final ResultsTable table;

    Desk(Composite parent, Project project, ResultLog log) {
        super(parent, SWT.HORIZONTAL);
        Composite column = Forms.scrollingColumn(this);
        SashForm right = new SashForm(this, SWT.VERTICAL);
        SashForm top = new SashForm(right, SWT.HORIZONTAL);
        result = new ResultPanel(Forms.scrollingColumn(top), log);
        Tabs plots = new Tabs(top);
        ChartPanel chart = plots.add("Control chart", ChartPanel::new);
        spectrum = plots.add("Spectrum", PlotView::new);
        table = new ResultsTable(new Tabs(right), log, chart);
        new MeasurePanel(column, project, log, this);
        setWeights(26, 74);
        right.setWeights(54, 46);
        top.setWeights(46, 54);
        clear();
    }

    /** So that the last sample's result is never read as the next one's. */
    void clear() {
        result.clear();
        spectrum.showMessage("The spectrum of the latest sample appears here.");
    }

    /** The oldest first. */
    void show(List<Recorded> measurements) {
        Recorded last = measurements.get(measurements.size() - 1);
        result.show(last);
        spectrum.setPlot(last.plot());
        table.add(measurements);
    }
}
