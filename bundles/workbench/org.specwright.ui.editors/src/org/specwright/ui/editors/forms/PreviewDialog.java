package org.specwright.ui.editors.forms;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.ui.Dialogs;
import org.specwright.ui.RunningWork;
import org.specwright.ui.parts.Background;

/** A form whose outcome is worked out and described while it is filled in. Only what was described can be accepted. */
public abstract class PreviewDialog<T> extends Dialog {
    private static final int WIDTH = 460;
    private static final int REFRESH_MILLISECONDS = 700;

    /** An outcome, and the sentence that describes it. */
    public record Preview<T>(T value, String summary) {}

    private record Widgets(Composite form, Background background, Remark summary, Remark notes) {}

    private final String title;
    private final String introduction;
    private final String verb;
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<T> outcome = Optional.empty();
    private final Runnable showActivity = this::showActivity;
    private boolean calculating;

    protected PreviewDialog(String title, String introduction, String verb) {
        super(Dialogs.shell());
        this.title = title;
        this.introduction = introduction;
        this.verb = verb;
    }

    protected abstract void createFields(Composite form);

    /** The work for the form as it stands. It runs in the background. */
    protected abstract BiFunction<Notes, Progress, Preview<T>> work();

    protected int width() {
        return WIDTH;
    }

    /** For a dialog that shows more of an outcome than its sentence. It hears none while there is none. */
    protected void show(Optional<T> now) {}

    public final Optional<T> ask() {
        return open() == OK ? outcome : Optional.empty();
    }

    /** Call it after each change of a field. */
    protected final void preview() {
        Widgets shown = widgets.orElseThrow();
        BiFunction<Notes, Progress, Preview<T>> work = work();
        List<String> notes = new CopyOnWriteArrayList<>();
        outcome = Optional.empty();
        describe("Calculating…", Tone.QUIET, List.of());
        getShell().getDisplay().timerExec(REFRESH_MILLISECONDS, showActivity);
        calculating = true;
        shown.background()
                .run(
                        progress -> work.apply(notes::add, progress),
                        result -> {
                            outcome = Optional.of(result.value());
                            describe(result.summary(), Tone.PLAIN, notes);
                        },
                        failure -> describe(Dialogs.message(failure), Tone.ERROR, List.of()));
    }

    @Override
    @NonNullByDefault({})
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Forms.column(area);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(width(), SWT.DEFAULT)
                .applyTo(form);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(form);
        new Remark(form, Tone.QUIET).set(introduction);
        createFields(form);
        GridDataFactory.fillDefaults().indent(0, 4).applyTo(new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL));
        widgets = Optional.of(
                new Widgets(form, new Background(form), new Remark(form, Tone.PLAIN), new Remark(form, Tone.QUIET)));
        area.addListener(Forms.CHANGED, event -> grow());
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected final void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, verb, true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false)
                // On GTK, Escape does not close a dialog that opens with the focus on a drop-down list.
                .setFocus();
        preview();
    }

    @Override
    protected final void okPressed() {
        Composite form = widgets.orElseThrow().form();
        Forms.commit(form);
        if (outcome.isPresent() && Forms.refusal(form).isEmpty()) {
            super.okPressed();
        }
    }

    private void describe(String summary, Tone tone, List<String> notes) {
        calculating = false;
        show(outcome);
        widgets.orElseThrow().summary().set(summary, tone);
        widgets.orElseThrow().notes().set(String.join("\n", notes));
        getButton(IDialogConstants.OK_ID).setEnabled(outcome.isPresent());
        if (outcome.isPresent() && getButton(IDialogConstants.CANCEL_ID).isFocusControl()) {
            getButton(IDialogConstants.OK_ID).setFocus();
        }
    }

    /** It never shrinks, so that the buttons do not jump about with each preview. */
    private void grow() {
        Point size = getShell().getSize();
        if (getShell().isVisible()) {
            getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
        }
    }

    private void showActivity() {
        if (calculating
                && !widgets.orElseThrow().form().isDisposed()
                && !RunningWork.activity().isEmpty()) {
            widgets.orElseThrow().summary().set(RunningWork.activity(), Tone.QUIET);
            getShell().getDisplay().timerExec(REFRESH_MILLISECONDS, showActivity);
        }
    }
}
