package org.specwright.ui.instrument.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.instrument.Check;
import org.specwright.instrument.Checklist;
import org.specwright.instrument.Standing;
import org.specwright.instrument.Step;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.instrument.Controls;

/** One step: the plot and figures of a run, beside the history of all its runs. */
final class StepPanel extends Composite {
    private final StackLayout pages = new StackLayout();
    private final PlotView empty;
    private final Composite content;
    private final Label title;
    private final Remark purpose;
    private final Remark remark;
    private final PlotView plot;
    private final PlotView trend;
    private final SheetView figures;
    private final SheetView runs;
    private List<Check> oldestFirst = List.of();
    private String status = "";

    StepPanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(pages);
        empty = new PlotView(this);
        content = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        Composite head = Forms.column(content);
        GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 2).applyTo(head);
        title = Controls.heading(head, "");
        purpose = new Remark(head, Tone.QUIET);
        remark = new Remark(head, Tone.PLAIN);
        SashForm sides = new SashForm(content, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
        SashForm run = new SashForm(sides, SWT.VERTICAL);
        plot = new PlotView(run);
        figures = new SheetView(run);
        SashForm history = new SashForm(sides, SWT.VERTICAL);
        trend = new PlotView(history);
        runs = new SheetView(history);
        sides.setWeights(60, 40);
        run.setWeights(64, 36);
        history.setWeights(64, 36);
        runs.addSelectionListener(rows -> Arrays.stream(rows).findFirst().ifPresent(this::showRun));
        trend.addSelectionListener(rows -> Arrays.stream(rows).max().ifPresent(this::showRun));
    }

    void showMessage(String text) {
        empty.showMessage(text);
        status = "";
        turnTo(empty);
    }

    void show(Checklist checklist, Standing standing) {
        Step step = standing.step();
        List<Check> checks = checklist.history().of(step, checklist.channel());
        if (checks.isEmpty()) {
            showMessage(step.purpose() + " " + checklist.obstacle(step).orElse("Press Run Step, or Run All Open."));
            return;
        }
        String now = "It " + standing.reason() + ".";
        int last = checks.size() - 1;
        // A refresh that brings nothing new must not take the user away from an older run.
        if (!now.equals(status) || checks.get(last) != oldestFirst.get(oldestFirst.size() - 1)) {
            status = now;
            oldestFirst = checks;
            title.setText(step.title());
            purpose.set(step.purpose());
            trend.setPlot(checklist.history().trend(step, checklist.channel()));
            runs.show(StepSheets.runs(checks));
            showRun(last);
        }
        turnTo(content);
    }

    private void showRun(int row) {
        Check check = oldestFirst.get(row);
        runs.setSelectedRows(new int[] {row});
        trend.setSelectedRows(new int[] {row});
        String standing = row == oldestFirst.size() - 1
                ? status
                : "An earlier run, which " + check.verdict() + " on "
                        + check.stamp().when() + ".";
        remark.set(
                (standing + " " + String.join(" ", check.findings().remarks())).strip(),
                check.passed() ? Tone.PLAIN : Tone.ERROR);
        plot.setPlot(check.findings().plot());
        figures.show(StepSheets.figures(check.findings()));
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        layout();
    }
}
