package org.specwright.ui.editors.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A wrapping line of text in a grid, which takes no room while it is empty. */
public final class Remark {
    private final Label label;
    private String text = "";
    private boolean reserved;

    public Remark(Composite parent, Tone tone) {
        label = new Label(parent, SWT.WRAP);
        int columns = parent.getLayout() instanceof GridLayout grid ? grid.numColumns : 1;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(1, SWT.DEFAULT)
                .exclude(true)
                .applyTo(label);
        label.setVisible(false);
        tone.apply(label);
    }

    public String text() {
        return text;
    }

    public void set(String other) {
        if (!other.equals(text)) {
            text = other;
            label.setText(Forms.literal(other));
            if (reserved) {
                label.setToolTipText(Forms.literal(other));
            } else {
                Forms.reveal(label, !other.isEmpty());
                Forms.changed(label);
            }
        }
    }

    public void set(String other, Tone tone) {
        tone.apply(label);
        set(other);
    }

    /** Keeps room for so many lines whatever its text, so that the rows under it stay put when results arrive. */
    public Remark reserving(int lines) {
        reserved = true;
        GC gc = new GC(label);
        ((GridData) label.getLayoutData()).heightHint = lines * gc.textExtent("Ag").y;
        gc.dispose();
        Forms.reveal(label, true);
        return this;
    }
}
