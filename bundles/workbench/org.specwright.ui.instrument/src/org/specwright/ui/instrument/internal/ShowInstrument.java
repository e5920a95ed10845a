package org.specwright.ui.instrument.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.ui.instrument.Connected;

/** Goes to the Instrument perspective. */
public final class ShowInstrument extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Connected.showPerspective();
        return null;
    }
}
