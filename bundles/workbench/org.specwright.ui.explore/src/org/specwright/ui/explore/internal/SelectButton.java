package org.specwright.ui.explore.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.text.Words;
import org.specwright.ui.editors.plots.SampleLinks;

/** Says how many samples are flagged, and selects them. */
final class SelectButton {
    private final Button button;
    private final String noun;
    private int[] rows = new int[0];

    SelectButton(Composite parent, String noun, SampleLinks links) {
        this.noun = noun;
        button = new Button(parent, SWT.PUSH);
        button.setToolTipText(
                "Among the calibration and validation samples. Test samples are flagged, but never proposed for removal.");
        button.addListener(SWT.Selection, event -> links.select(rows));
    }

    Button button() {
        return button;
    }

    /** @param flagged absent while it is not known */
    void offer(Optional<int[]> flagged) {
        rows = flagged.orElse(new int[0]);
        String none = (flagged.isEmpty() ? "Select " : "No ") + noun + "s";
        button.setText(rows.length == 0 ? none : "Select " + Words.count(rows.length, noun));
        button.setEnabled(rows.length > 0);
        button.requestLayout();
    }
}
