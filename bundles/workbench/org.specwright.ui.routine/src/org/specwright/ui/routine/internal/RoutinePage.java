package org.specwright.ui.routine.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.project.Project;
import org.specwright.routine.Line;
import org.specwright.routine.Recorded;
import org.specwright.routine.ResultLog;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.model.Tabs;
import org.specwright.ui.parts.Background;

/** The choices on the left; on the right the latest result beside the plots, and under them the table. */
final class RoutinePage extends SashForm {
    private final ResultPanel result;
    private final PlotView spectrum;
    private final ResultsTable table;
    private final Background reading;

    RoutinePage(Composite parent, Project project, ResultLog log) {
        super(parent, SWT.HORIZONTAL);
        Composite column = Forms.scrollingColumn(this);
        SashForm right = new SashForm(this, SWT.VERTICAL);
        SashForm top = new SashForm(right, SWT.HORIZONTAL);
        result = new ResultPanel(Forms.scrollingColumn(top), log);
        Tabs plots = new Tabs(top);
        spectrum = plots.add("Spectrum", PlotView::new);
        ChartPanel chart = plots.add("Control chart", page -> new ChartPanel(page, plots::select));
        reading = new Background(this);
        Tabs records = new Tabs(right);
        table = new ResultsTable(records, log, chart, line -> showSpectrum(log, line));
        records.add("Trend", page -> new TrendPanel(page, log));
        new MeasurePanel(column, project, log, this);
        setWeights(26, 74);
        right.setWeights(54, 46);
        top.setWeights(46, 54);
        clear();
    }

    void certify(ReportOutlet outlet) {
        table.certify(outlet);
    }

    /** So that the last sample's result is never read as the next one's. */
    void clear() {
        result.clear();
        reading.cancel();
        spectrum.showMessage("Measure a sample, or select a result in the table, to see its spectrum.");
    }

    private void showSpectrum(ResultLog log, Line line) {
        reading.run(
                progress -> log.recorded(line.measurement()).plot(),
                spectrum::setPlot,
                failure -> spectrum.showMessage(Dialogs.message(failure)));
    }

    /** The oldest first. */
    void show(List<Recorded> measurements) {
        Recorded last = measurements.get(measurements.size() - 1);
        result.show(last);
        reading.cancel();
        spectrum.setPlot(last.plot());
        table.add(measurements);
    }
}
