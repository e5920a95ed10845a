package org.specwright.ui.instrument.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.instrument.Instrument;
import org.specwright.report.InstrumentReport;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.instrument.Connected;

/** The window's Report command, in the Instrument perspective. */
public final class ReportInstrument extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt("Export Report", () -> export(ReportOutlet.askedBy(event)));
        return null;
    }

    static void export(ReportOutlet outlet) {
        Instrument instrument = Connected.current()
                .orElseThrow(
                        () -> new InputException("A report is that of an instrument's channel. Connect one first."));
        int channel = Connected.channel();
        outlet.send(instrument.name(), progress -> InstrumentReport.of(instrument, channel));
    }
}
