package org.specwright.ui.editors.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.specwright.ui.Theme;

/** A row whose text can be clicked. */
public final class LinkField extends Field {
    private final Link link;

    public LinkField(Composite parent, String label, Runnable action) {
        super(parent, label);
        link = new Link(inputs(), SWT.NONE);
        stretch(link);
        link.setLinkForeground(Theme.accent());
        Theme.onChange(link, () -> link.setLinkForeground(Theme.accent()));
        link.addListener(SWT.Selection, event -> action.run());
    }

    public void set(String text) {
        // A link has no escape for its own markup; a zero-width space keeps a name from being read as such.
        String markup = "<a>" + Forms.literal(text).replace("<", "<\u200b") + "</a>";
        if (!markup.equals(link.getText())) {
            link.setText(markup);
            Forms.changed(link);
        }
    }
}
