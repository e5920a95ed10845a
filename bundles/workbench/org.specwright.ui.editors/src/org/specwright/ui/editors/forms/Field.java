package org.specwright.ui.editors.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.InputException;

/** A row of a form: a label, an input beside it, and under both what is wrong with it. */
public abstract class Field extends Composite {

    private static final int GAP = 4;
    private static final int COLUMNS = 4;

    private final String label;
    private final Composite inputs;
    private final Remark error;

    /** With an empty {@code label} the input takes the whole width. */
    Field(Composite parent, String label) {
        super(parent, SWT.NONE);
        this.label = label;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        Forms.fillWidth(this);
        inputs = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(0, 0).applyTo(inputs);
        Forms.fillWidth(inputs);
        if (!label.isEmpty()) {
            Label title = new Label(inputs, SWT.WRAP);
            title.setText(Forms.literal(label));
            Tone.PLAIN.apply(title);
            GridDataFactory.swtDefaults()
                    .hint(Forms.labelWidth(this), SWT.DEFAULT)
                    .applyTo(title);
        }
        error = new Remark(this, Tone.ERROR);
    }

    public final String label() {
        return label;
    }

    /** Empty while the input is in order. */
    public final String error() {
        return error.text();
    }

    public final void setHelp(String help) {
        for (Control child : inputs.getChildren()) {
            // That of a drop-down list would cover its entries, so the label alone has it.
            child.setToolTipText(help.isEmpty() || child instanceof Combo ? null : Forms.literal(help));
        }
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        for (Control child : inputs.getChildren()) {
            child.setEnabled(enabled);
        }
    }

    final Composite inputs() {
        return inputs;
    }

    /** Lets the input take what the label leaves, however long its text. */
    final void stretch(Control input) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .indent(label.isEmpty() ? 0 : GAP, 0)
                .applyTo(input);
    }

    /** Puts the input on a line of its own, under the label, for as long as it needs more pixels than the label leaves. */
    final void makeRoom(Control input, int pixels) {
        int width = inputs.getSize().x;
        if (label.isEmpty() || width == 0) {
            return;
        }
        boolean under = pixels > width - Forms.labelWidth(this) - GAP;
        int span = under ? COLUMNS : 1;
        if (input.getLayoutData() instanceof GridData cell
                && cell.horizontalSpan != span
                && inputs.getChildren()[0].getLayoutData() instanceof GridData title) {
            title.horizontalSpan = span;
            cell.horizontalSpan = span;
            cell.horizontalIndent = under ? 0 : GAP;
            cell.verticalIndent = under ? GAP / 2 : 0;
            Forms.changed(input);
        }
    }

    /** Places a small control after the input. */
    final void append(Control extra) {
        GridDataFactory.swtDefaults().indent(GAP, 0).applyTo(extra);
    }

    /** Runs an edit, and shows its refusal if it meets one. */
    final void attempt(Runnable edit) {
        String refusal = "";
        try {
            edit.run();
        } catch (InputException e) {
            refusal = String.valueOf(e.getMessage());
        }
        if (!isDisposed()) {
            error.set(refusal);
        }
    }

    final void setError(String message) {
        error.set(message);
    }
}
