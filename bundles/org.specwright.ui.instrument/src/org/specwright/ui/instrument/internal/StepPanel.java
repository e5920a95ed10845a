package org.specwright.ui.instrument.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.specwright.instrument.Finding;
import org.specwright.instrument.Findings;
import org.specwright.instrument.Standing;
import org.specwright.instrument.Step;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.instrument.Controls;

/** One step: the plot and figures of a run, beside the history of all its runs. */
final class StepPanel extends Composite {
    private final StackLayout pages = new StackLayout();
    private final PlotView empty;
    private final Composite content;
    private final Label title;
    private final Remark remark;
    private final PlotView plot;
    private final PlotView trend;
    private final SheetView figures;
    private final SheetView runs;
    private List<Check> newestFirst = List.of();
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
        remark = new Remark(head, Tone.QUIET);
        SashForm sides = new SashForm(content, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
        SashForm run = new SashForm(sides, SWT.VERTICAL);
        plot = new PlotView(run);
        figures = new SheetView(run);
        SashForm history = new SashForm(sides, SWT.VERTICAL);
        trend = new PlotView(history);
        runs = new SheetView(history);
        sides.setWeights(60, 40);
        run.setWeights(58, 42);
        history.setWeights(58, 42);
        runs.addSelectionListener(rows -> Arrays.stream(rows).findFirst().ifPresent(this::showRun));
    }

    void showMessage(String text) {
        empty.showMessage(text);
        status = "";
        turnTo(empty);
    }

    void show(Checklist checklist, Standing standing) {
        Step step = standing.step();
        List<Check> checks = new ArrayList<>(checklist.history().of(step, checklist.channel()));
        Collections.reverse(checks);
        if (checks.isEmpty()) {
            showMessage(checklist
                    .obstacle(step)
                    .orElse(step.title() + " has not been done. Press Run Step, or Run All Open."));
            return;
        }
        String now = "It " + standing.reason() + ".";
        // A refresh that brings nothing new must not take the user away from an older run.
        if (!now.equals(status) || checks.get(0) != newestFirst.get(0)) {
            status = now;
            newestFirst = checks;
            trend.setPlot(checklist.history().trend(step, checklist.channel()));
            runs.show(Sheet.of(List.of(
                    column("When", check -> check.stamp().when()),
                    column("Who", check -> check.stamp().user()),
                    column("Result", Check::verdict))));
            runs.setSelectedRows(new int[] {0});
            showRun(0);
        }
        turnTo(content);
    }

    private void showRun(int row) {
        Check check = newestFirst.get(row);
        title.setText(check.step().title());
        remark.set(((row == 0
                                ? status
                                : "An earlier run, which " + check.verdict() + " on "
                                        + check.stamp().when() + ".")
                        + " " + String.join(" ", check.findings().remarks()))
                .strip());
        plot.setPlot(check.findings().plot());
        List<Finding> failedFirst = check.findings().figures().stream()
                .sorted(Comparator.comparing(Finding::passed))
                .toList();
        figures.show(Sheet.of(IntStream.range(0, Findings.COLUMNS.size())
                .mapToObj(i -> SheetColumn.text(
                        Findings.COLUMNS.get(i),
                        failedFirst.stream()
                                .map(figure -> figure.cells().get(i))
                                .toList()))
                .toList()));
    }

    private SheetColumn column(String heading, Function<Check, String> cell) {
        return SheetColumn.text(heading, newestFirst.stream().map(cell).toList());
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        layout();
    }
}
