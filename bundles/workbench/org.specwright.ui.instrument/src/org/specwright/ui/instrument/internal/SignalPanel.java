package org.specwright.ui.instrument.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.RawScan;
import org.specwright.ui.Dialogs;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.parts.Background;

/** The device's signal as it comes, once or continuously. Nothing here is recorded. */
final class SignalPanel extends Composite {
    private static final int PAUSE_MILLISECONDS = 250;

    private final Composite side;
    private final NumberField time;
    private final Button once;
    private final Button live;
    private final Button automatic;
    private final Remark summary;
    private final PlotView plot;
    private final Background background = new Background(this);
    private final Runnable next = this::scanIfLive;
    private Optional<Instrument> shown = Optional.empty();
    private int channel;
    private OptionalDouble milliseconds = OptionalDouble.empty();
    private boolean scanning;

    SignalPanel(Composite parent) {
        super(parent, SWT.NONE);
        side = Controls.besidePlot(this);
        time = new NumberField(side, "Integration time", typed -> milliseconds = typed);
        time.setUnit("ms");
        time.setHelp("For this plot only. That of samples and tests is in the settings.");
        Composite buttons = Controls.row(side, 2, true);
        once = Controls.button(buttons, "Scan", "Show one scan of what is in the beam", () -> scan(false));
        automatic =
                Controls.button(buttons, "Find Time", "Put the highest signal at 90 % of full scale", () -> scan(true));
        live = new Button(side, SWT.CHECK);
        live.setText("Scan continuously");
        live.addListener(SWT.Selection, event -> scanIfLive());
        summary = new Remark(side, Tone.QUIET);
        plot = Controls.plot(this);
        Connected.onChange(this, this::follow);
        follow();
    }

    private void follow() {
        Optional<Instrument> instrument = Connected.current();
        boolean timed =
                instrument.flatMap(each -> each.capabilities().integration()).isPresent();
        time.setEnabled(timed);
        automatic.setEnabled(
                timed && instrument.get().capabilities().fullScale().isPresent());
        once.setEnabled(instrument.isPresent());
        live.setEnabled(instrument.isPresent());
        if (!instrument.equals(shown) || channel != Connected.channel()) {
            shown = instrument;
            channel = Connected.channel();
            background.cancel();
            scanning = false;
            milliseconds = OptionalDouble.empty();
            time.set(milliseconds);
            live.setSelection(false);
            summary.set("");
            plot.showMessage(
                    instrument.isPresent()
                            ? "Scanning…"
                            : "Choose a driver and press Connect. The simulator needs no hardware.");
            scan(false);
        }
    }

    /** It stops when it is out of sight, so that it never holds up a measurement elsewhere. */
    private void scanIfLive() {
        if (!isDisposed() && live.getSelection()) {
            live.setSelection(isVisible());
            if (isVisible()) {
                scan(false);
            }
        }
    }

    private void scan(boolean findTime) {
        // Cancelling a scan would cost the connection, so a running one is left to end, unless the time is to change.
        if (shown.isEmpty() || scanning && !findTime) {
            return;
        }
        if (!live.getSelection()) {
            Forms.commit(side);
        }
        Instrument instrument = shown.get();
        int on = channel;
        OptionalDouble typed = milliseconds;
        scanning = true;
        background.run(
                progress ->
                        instrument.raw(on, "", findTime ? instrument.automaticTime(on, "", progress) : typed, progress),
                scan -> {
                    if (findTime || typed.isEmpty() && milliseconds.isEmpty()) {
                        milliseconds = scan.exposure().milliseconds();
                        time.set(milliseconds);
                    }
                    show(scan);
                },
                this::showFailure);
    }

    private void show(RawScan scan) {
        scanning = false;
        plot.setPlot(scan.plot());
        summary.set(Words.capitalised(scan.summary()), scan.scan().saturated().isEmpty() ? Tone.QUIET : Tone.WARNING);
        getDisplay().timerExec(PAUSE_MILLISECONDS, next);
    }

    private void showFailure(RuntimeException failure) {
        scanning = false;
        live.setSelection(false);
        summary.set("");
        plot.showMessage(Dialogs.message(failure));
    }
}
