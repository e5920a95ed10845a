package org.specwright.ui.routine.internal;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.registry.Registry;
import org.specwright.core.text.Words;
import org.specwright.project.Project;
import org.specwright.routine.Courier;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.service.Service;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;

/** The choices, the sample's name and the one button that starts and stops. */
final class MeasurePanel {
    private static final int NOTES_SHOWN = 3;

    private final ResultLog log;
    private final RoutinePage page;
    private final Remembered remembered;
    private final Composite column;
    private final Composite choices;
    private final Composite naming;
    private final Text sample;
    private final SampleFields fields;
    private final Courier courier;
    private final Button button;
    private final Remark readiness;
    private final Remark status;
    private final Remark trouble;
    private final ModelChoice models;
    private final SourceChoice source;
    private final ResponseChoice response;
    private final Deque<String> notes = new ArrayDeque<>();
    private int noteCount;
    private Optional<Runner> running = Optional.empty();
    private List<Object> runningOn = List.of();

    MeasurePanel(Composite column, Project project, ResultLog log, RoutinePage page) {
        this.column = column;
        this.log = log;
        this.page = page;
        remembered = new Remembered(project);
        naming = Forms.column(column);
        Controls.heading(naming, "Sample name");
        sample = new Text(naming, SWT.BORDER);
        sample.setFont(Theme.heading(3));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(sample);
        fields = new SampleFields(column, project.folder());
        button = new Button(column, SWT.PUSH);
        button.setFont(Theme.heading(4));
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 56).applyTo(button);
        readiness = new Remark(column, Tone.QUIET);
        status = new Remark(column, Tone.QUIET);
        trouble = new Remark(column, Tone.WARNING);
        Remark sending = new Remark(column, Tone.WARNING);
        Display display = column.getDisplay();
        courier = new Courier(log, troubles -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!column.isDisposed()) {
                        sending.set(String.join("\n", troubles));
                    }
                });
            }
        });
        column.addListener(SWT.Dispose, event -> courier.close());
        choices = Forms.column(column);
        models = new ModelChoice(group(), project, remembered);
        source = new SourceChoice(group(), remembered, this::follow);
        response = new ResponseChoice(group(), remembered);
        new LinkField(group(), "", () -> Dialogs.attempt(LaboratoryDialog.TITLE, LaboratoryDialog::ask))
                .set("Fields, letterhead and destinations");
        if (!Registry.all(Service.PROTOCOLS).isEmpty()) {
            Composite plant = Forms.column(column);
            ((GridLayout) plant.getLayout()).marginTop = 12;
            new ServiceSwitch(plant, log, remembered);
        }
        button.addListener(SWT.Selection, event -> running.ifPresentOrElse(Runner::cancel, this::start));
        // A bar-code reader ends its text with Enter.
        sample.addListener(SWT.DefaultSelection, event -> start());
        column.addListener(SWT.Dispose, event -> running.ifPresent(Runner::cancel));
        Connected.onChange(column, this::follow);
        follow();
    }

    private Composite group() {
        Composite group = Forms.column(choices);
        ((GridLayout) group.getLayout()).marginTop = 12;
        return group;
    }

    private static List<Object> connection() {
        return List.of(Connected.current(), Connected.channel());
    }

    private void follow() {
        boolean measures = source.get().measures();
        if (measures && !connection().equals(runningOn)) {
            running.ifPresent(Runner::cancel);
        }
        Forms.reveal(naming, measures);
        button.setText(running.isPresent() ? "Stop" : source.get().verb());
        sample.setEditable(running.isEmpty());
        choices.setEnabled(running.isEmpty());
        fields.setEnabled(running.isEmpty());
        boolean cycles = source.get() == SourceChoice.Source.CYCLE;
        models.showChannels(cycles);
        // A cycle's channels are checked when it starts.
        Optional<String> refusal =
                measures && (!cycles || Connected.current().isEmpty()) ? refusal() : Optional.empty();
        readiness.set(
                refusal.orElseGet(() -> Connected.current()
                        .filter(any -> measures)
                        .map(instrument -> instrument.name() + (cycles ? "" : ", channel " + Connected.channel()))
                        .orElse("")),
                refusal.isPresent() ? Tone.WARNING : Tone.QUIET);
    }

    private static Optional<String> refusal() {
        try {
            return Connected.current()
                    .map(instrument -> instrument.checklist(Connected.channel()).refusal())
                    .orElse(
                            Optional.of(
                                    "No instrument is connected. Connect one in the Instrument perspective, or choose files as the source."));
        } catch (InputException e) {
            return Optional.of(Dialogs.message(e));
        }
    }

    private void start() {
        if (running.isEmpty()) {
            Dialogs.attempt(source.get().verb(), this::run);
        }
    }

    private void run() {
        Forms.requireAccepted(choices);
        Runner runner = new Runner(column, page::show, this::note);
        Routine routine = new Routine(
                        log,
                        models.models(),
                        models.expected(),
                        response.get(),
                        recorded -> {
                            runner.show(recorded);
                            courier.nudge();
                        },
                        runner::warn)
                .sampling(source.sampling(fields.values(), runner));
        Optional<Runnable> work = source.work(routine, models, sample.getText(), runner);
        if (work.isEmpty()) {
            return;
        }
        remembered.save();
        page.clear();
        notes.clear();
        noteCount = 0;
        trouble.set("");
        status.set(source.get().activity(), Tone.QUIET);
        running = Optional.of(runner);
        runningOn = connection();
        follow();
        runner.start(work.get(), failure -> ended(routine, runner, failure));
    }

    private void ended(Routine routine, Runner runner, Optional<Throwable> failure) {
        running = Optional.empty();
        follow();
        if (failure.isPresent()) {
            status.set("Ended by an error at " + LineSheets.time(Instant.now()) + ".", Tone.ERROR);
            Dialogs.error(source.get().verb(), failure.get());
        } else if (routine.isStopped() && source.get() != SourceChoice.Source.SINGLE) {
            status.set("Stopped by a violation.", Tone.ERROR);
        } else {
            status.set(runner.isCancelled() ? "Stopped." : "", Tone.QUIET);
            sample.selectAll();
        }
    }

    private void note(String sentence) {
        noteCount++;
        notes.addFirst(sentence);
        if (notes.size() > NOTES_SHOWN) {
            notes.removeLast();
        }
        int hidden = noteCount - notes.size();
        trouble.set(
                String.join("\n", notes) + (hidden > 0 ? "\nAnd " + Words.count(hidden, "earlier warning") + "." : ""));
    }
}
