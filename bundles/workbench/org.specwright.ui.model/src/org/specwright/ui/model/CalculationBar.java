package org.specwright.ui.model;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.progress.Outlook;
import org.specwright.core.progress.TimeLeft;
import org.specwright.ui.editors.forms.Forms;

/** The progress of a calculation that takes long, with a button that cancels it and then offers to start again. */
final class CalculationBar {
    /** Quicker calculations never show it, so that it does not flicker. */
    private static final int QUIET_MILLISECONDS = 700;

    private static final int REFRESH_MILLISECONDS = 200;
    private static final int TICKS = 1000;

    private final Composite bar;
    private final Label task;
    private final ProgressBar gauge;
    private final Button button;
    private final Runnable refresh = this::refresh;
    private TimeLeft latest = new TimeLeft(System::nanoTime);
    private boolean cancelled;

    CalculationBar(Composite parent, String hint, Runnable cancel, Runnable restart) {
        bar = new Composite(parent, SWT.BORDER);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 4)
                .spacing(10, 0)
                .applyTo(bar);
        // It lies over the foot of the results, so that nothing moves when it comes.
        GridDataFactory.fillDefaults().exclude(true).applyTo(bar);
        parent.addListener(SWT.Resize, event -> place());
        button = new Button(bar, SWT.PUSH);
        GridDataFactory.swtDefaults().hint(Forms.widthOf(bar, 13), SWT.DEFAULT).applyTo(button);
        gauge = new ProgressBar(bar, SWT.SMOOTH);
        gauge.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(Forms.widthOf(bar, 30), SWT.DEFAULT).applyTo(gauge);
        task = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(task);
        button.addListener(SWT.Selection, event -> {
            if (cancelled) {
                restart.run();
            } else {
                cancel.run();
                showCancelled(hint);
            }
        });
        bar.addListener(SWT.Dispose, event -> bar.getDisplay().timerExec(-1, refresh));
        hide();
    }

    /** The same work, which this bar follows from now on. */
    <T> Function<Progress, T> follow(Function<Progress, T> work) {
        TimeLeft own = new TimeLeft(System::nanoTime);
        latest = own;
        cancelled = false;
        button.setText("Cancel");
        bar.getDisplay().timerExec(bar.getVisible() ? 0 : QUIET_MILLISECONDS, refresh);
        return progress -> work.apply(new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }

            @Override
            public void report(String doing, double fraction) {
                own.report(doing, fraction);
                progress.report(doing, fraction);
            }

            @Override
            public void adviseIfLong(Note advice) {
                own.advise(advice);
                progress.adviseIfLong(advice);
            }
        });
    }

    void hide() {
        bar.getDisplay().timerExec(-1, refresh);
        reveal(false);
    }

    private void refresh() {
        Outlook outlook = latest.outlook();
        task.setText(Forms.literal(outlook.text()));
        gauge.setSelection((int) (TICKS * outlook.fraction()));
        reveal(true);
        bar.getDisplay().timerExec(REFRESH_MILLISECONDS, refresh);
    }

    private void showCancelled(String hint) {
        cancelled = true;
        bar.getDisplay().timerExec(-1, refresh);
        button.setText("Start Again");
        gauge.setSelection(0);
        task.setText(hint);
    }

    private void reveal(boolean shown) {
        if (bar.getVisible() != shown) {
            bar.setVisible(shown);
            place();
        }
    }

    private void place() {
        if (!bar.isDisposed() && bar.getVisible()) {
            Rectangle area = bar.getParent().getClientArea();
            int height = bar.computeSize(area.width, SWT.DEFAULT).y;
            bar.setBounds(0, area.height - height, area.width, height);
            bar.moveAbove(null);
        }
    }
}
