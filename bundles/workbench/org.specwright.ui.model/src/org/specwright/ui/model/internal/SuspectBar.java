package org.specwright.ui.model.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.core.text.Words;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;

/** Names the suspect reference values above the advice, with a button that selects them and one that excludes them. */
final class SuspectBar {
    private static final int NAMES_SHOWN = 6;

    private final Composite bar;
    private final Remark text;
    private final Button exclude;
    private int[] all = {};
    private int[] excludable = {};

    SuspectBar(Composite area, Consumer<int[]> show, Consumer<int[]> markAsOutliers) {
        bar = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 4)
                .spacing(8, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        text = new Remark(bar, Tone.WARNING);
        Forms.button(bar, "Show Suspects", () -> show.accept(all))
                .setToolTipText("Selects them in the plots and in the table.");
        exclude = Forms.button(bar, "Exclude Suspects", () -> markAsOutliers.accept(excludable));
        exclude.setToolTipText(
                "Marks those that calibrate as outliers. If the value is a typing error, correct it in the data set instead.");

        Forms.reveal(bar, false);
    }

    void show(Calibration calibration) {
        all = SuspectReference.rows(calibration.suspects());
        excludable = SuspectReference.rows(calibration.excludable());
        exclude.setEnabled(excludable.length > 0);
        text.set(Words.count(all.length, "reference value is", "reference values are") + " suspect: "
                + Words.list(
                        calibration.suspects().stream()
                                .map(SuspectReference::sample)
                                .toList(),
                        NAMES_SHOWN) + ".");
        reveal(all.length > 0);
    }

    /** While newer results are awaited it keeps its place, so that the plots do not jump, but it cannot be used. */
    void suspend() {
        bar.setEnabled(false);
    }

    void hide() {
        reveal(false);
    }

    private void reveal(boolean shown) {
        bar.setEnabled(true);
        Forms.reveal(bar, shown);
        bar.requestLayout();
    }
}
