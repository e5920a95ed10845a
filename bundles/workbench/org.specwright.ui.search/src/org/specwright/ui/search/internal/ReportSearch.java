package org.specwright.ui.search.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;

/** The window's Report command, while a search is in front. */
public final class ReportSearch extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof SearchEditor editor) {
            Dialogs.attempt(SearchEditor.TITLE, () -> editor.exportReport(ReportOutlet.askedBy(event)));
        }
        return null;
    }
}
