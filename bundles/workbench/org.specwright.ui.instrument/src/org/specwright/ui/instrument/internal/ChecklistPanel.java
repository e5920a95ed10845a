package org.specwright.ui.instrument.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.core.InputException;
import org.specwright.instrument.Checklist;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Standing;
import org.specwright.instrument.Step;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;

/** The steps with their status, whether the channel may measure, and the buttons that run them. */
final class ChecklistPanel {
    /** Results expire, and other programs add records. */
    private static final int REFRESH_MILLISECONDS = 30_000;

    private final StepPanel details;
    private final Composite body;
    private final Remark gate;
    private final Table table;
    private final Button runOpen;
    private final Button runSelected;
    private final Button stop;
    private final Button settings;
    private final Button channelSettings;
    private final StepRunner runner;
    private List<Standing> standings = List.of();
    private Step selected = Step.WAVELENGTH_CALIBRATION;
    private String activity = "";

    ChecklistPanel(Composite column, StepPanel details) {
        this.details = details;
        body = Forms.column(column);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 6, 0)
                .spacing(0, 8)
                .applyTo(body);
        Controls.heading(body, "Checklist");
        Composite buttons = Controls.row(body, 3, true);
        runOpen = Controls.button(
                buttons,
                "Run All Open",
                "Run every required step that does not stand passed",
                () -> run(Standing::blocks));
        runSelected = Controls.button(buttons, "Run Step", "Run the selected step", this::runSelected);
        runner = new StepRunner(body, step -> {
            activity = step;
            Connected.changed();
        });
        stop = Controls.button(buttons, "Stop", "Stop without recording the step that is under way", runner::stop);
        table = table(body);
        table.addListener(
                SWT.Selection,
                event -> select(
                        standings.get(Math.max(0, table.getSelectionIndex())).step()));
        gate = new Remark(body, Tone.QUIET);
        Composite more = Controls.row(body, 3, true);
        settings = Controls.button(
                more,
                "Settings…",
                "Acquisition, standards, tolerances and requirements",
                () -> new ProcedureDialog(instrument(), OptionalInt.empty()).open());
        channelSettings = Controls.button(
                more,
                "Channel…",
                "The probe, standards and tolerances of this channel alone",
                () -> new ProcedureDialog(instrument(), OptionalInt.of(Connected.channel())).open());
        Controls.button(
                more,
                "Report…",
                "Write a printable report of this channel",
                () -> ReportInstrument.export(ReportOutlet.FILE));
        Connected.onChange(body, this::refresh);
        Theme.onChange(body, this::refresh);
        refreshRegularly();
    }

    private static Table table(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(frame);
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        Table table = new Table(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL);
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(3));
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(2));
        return table;
    }

    private static Instrument instrument() {
        return Connected.current().orElseThrow();
    }

    private void runSelected() {
        Step step = selected;
        boolean outdatesOthers = step.isFoundation()
                && standings.stream().anyMatch(standing -> standing.step() == step && standing.stands());
        if (!outdatesOthers
                || Dialogs.confirm(
                        step.title(),
                        "The steps that rest on this one will have to be run again before samples can be measured.",
                        "Run")) {
            run(standing -> standing.step() == step);
        }
    }

    private void run(Predicate<Standing> wanted) {
        runner.run(instrument(), wanted, check -> select(check.step()));
    }

    private void select(Step step) {
        selected = step;
        refresh();
    }

    private void refreshRegularly() {
        if (!body.isDisposed()) {
            refresh();
            body.getDisplay().timerExec(REFRESH_MILLISECONDS, this::refreshRegularly);
        }
    }

    private void refresh() {
        Optional<Instrument> instrument = Connected.current();
        Forms.reveal(body, instrument.isPresent());
        stop.setEnabled(runner.isRunning());
        settings.setEnabled(!runner.isRunning());
        channelSettings.setEnabled(settings.getEnabled()
                && Connected.current()
                        .filter(own -> own.capabilities().channels() > 1)
                        .isPresent());
        if (instrument.isEmpty()) {
            runner.stop();
            selected = Step.WAVELENGTH_CALIBRATION;
            details.showMessage(
                    "Once an instrument is connected, the plot, figures and history of each step are shown here.");
            return;
        }
        try {
            show(instrument.get().checklist(Connected.channel()));
        } catch (InputException unreadable) {
            list(List.of());
            runOpen.setEnabled(false);
            runSelected.setEnabled(false);
            gate.set(Dialogs.message(unreadable), Tone.ERROR);
            details.showMessage("The instrument's records cannot be read.");
        }
    }

    private void show(Checklist checklist) {
        list(checklist.standings());
        Standing standing = checklist.find(selected).orElse(standings.get(0));
        selected = standing.step();
        table.select(standings.indexOf(standing));
        runOpen.setEnabled(!runner.isRunning() && checklist.refusal().isPresent());
        runSelected.setEnabled(
                !runner.isRunning() && checklist.obstacle(selected).isEmpty());
        if (runner.isRunning()) {
            gate.set(activity + "…", Tone.QUIET);
        } else if (checklist.refusal().isPresent()) {
            gate.set(checklist.refusal().get(), Tone.WARNING);
        } else {
            gate.set(
                    ("Ready to measure samples. " + String.join(" ", checklist.warnings())).strip(),
                    checklist.warnings().isEmpty() ? Tone.GOOD : Tone.WARNING);
        }
        details.show(checklist, standing);
    }

    private void list(List<Standing> shown) {
        standings = shown;
        table.setItemCount(shown.size());
        for (int i = 0; i < shown.size(); i++) {
            Standing standing = shown.get(i);
            TableItem item = table.getItem(i);
            item.setText(new String[] {standing.step().title(), status(standing)});
            item.setForeground(
                    1,
                    switch (standing.status()) {
                        case PASSED -> Theme.good();
                        case FAILED -> Theme.error();
                        case OUT_OF_DATE -> Theme.warning();
                        case NOT_DONE -> Theme.muted();
                    });
        }
        if (table.getParent().getLayoutData() instanceof GridData cell) {
            cell.heightHint = shown.size() * table.getItemHeight() + 2 * table.getBorderWidth() + 4;
            Forms.changed(table.getParent());
        }
    }

    private static String status(Standing standing) {
        return switch (standing.status()) {
            case PASSED -> "✓ passed";
            case FAILED -> "✗ failed";
            case OUT_OF_DATE -> "! out of date";
            case NOT_DONE -> standing.required() ? "○ to do" : "optional";
        };
    }
}
