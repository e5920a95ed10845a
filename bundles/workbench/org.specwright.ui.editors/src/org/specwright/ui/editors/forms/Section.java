package org.specwright.ui.editors.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.specwright.ui.Theme;

/** Rows under a heading that folds them away. */
public final class Section {
    private final ExpandableComposite frame;
    private final Composite body;
    private final Label summary;

    public Section(Composite parent, String title, boolean open) {
        frame = new ExpandableComposite(parent, SWT.NONE, ExpandableComposite.TWISTIE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(frame);
        frame.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        frame.setText(Forms.literal(title));
        frame.clientVerticalSpacing = 4;
        Tone.PLAIN.apply(frame);
        // A change of theme resets the heading's colour some time after everything else.
        for (Control part : frame.getChildren()) {
            part.addListener(SWT.Paint, event -> {
                if (!Theme.text().equals(frame.getTitleBarForeground())) {
                    frame.setTitleBarForeground(Theme.text());
                    frame.setForeground(Theme.text());
                }
            });
        }
        summary = new Label(frame, SWT.NONE);
        Tone.QUIET.apply(summary);
        frame.setTextClient(summary);
        body = Forms.column(frame);
        frame.setClient(body);
        frame.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> unfolded()));
        frame.setExpanded(open);
        unfolded();
    }

    /** The parent for its rows. */
    public Composite body() {
        return body;
    }

    /** A few words beside the heading while the rows are folded away. */
    public void setSummary(String text) {
        Forms.relabel(summary, text);
    }

    private void unfolded() {
        summary.setVisible(!frame.isExpanded());
        Forms.changed(body);
    }
}
