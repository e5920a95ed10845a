package org.specwright.ui.editors.forms;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Yes or no, as a check box. */
public final class FlagField extends Field {
    private final Button box;

    public FlagField(Composite parent, String label, Consumer<Boolean> listener) {
        super(parent, "");
        box = new Button(inputs(), SWT.CHECK | SWT.WRAP);
        box.setText(Forms.literal(label));
        stretch(box);
        box.addListener(SWT.Selection, event -> attempt(() -> listener.accept(box.getSelection())));
    }

    public void set(boolean value) {
        box.setSelection(value);
    }
}
