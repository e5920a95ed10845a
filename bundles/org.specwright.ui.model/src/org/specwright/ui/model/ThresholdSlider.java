package org.specwright.ui.model;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.specwright.modelling.identification.Decision;
import org.specwright.ui.editors.forms.Forms;

/** The probability threshold of an identification. Every position is shown at once; the one where it rests is an edit. */
public final class ThresholdSlider {
    private static final int REST_MILLISECONDS = 400;

    private final Composite row;
    private final Scale scale;
    private final Label value;
    private final Consumer<Double> edit;
    private final Runnable rest = this::commit;
    private boolean moved;

    public ThresholdSlider(Composite parent, Consumer<Double> preview, Consumer<Double> edit) {
        this.edit = edit;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText("Threshold");
        scale = new Scale(row, SWT.HORIZONTAL);
        scale.setToolTipText(
                "The probability that a product must exceed. A higher one names a wrong product less often, and none more often.");
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(scale);
        value = new Label(row, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(Forms.widthOf(row, 7), SWT.DEFAULT).applyTo(value);
        scale.addListener(SWT.Selection, event -> {
            moved = true;
            value.setText(Decision.percent(threshold()));
            preview.accept(threshold());
            scale.getDisplay().timerExec(REST_MILLISECONDS, rest);
        });
        scale.addListener(SWT.MouseUp, event -> commit());
        scale.addListener(SWT.KeyUp, event -> commit());
        Forms.passWheelOn(scale);
    }

    /** Without a threshold, as in qualification, the slider is hidden. */
    public void set(OptionalDouble threshold) {
        Forms.reveal(row, threshold.isPresent());
        if (threshold.isPresent() && !moved) {
            scale.setSelection((int) Math.round(100 * threshold.getAsDouble()));
            value.setText(Decision.percent(threshold.getAsDouble()));
        }
    }

    public void freeze() {
        scale.setEnabled(false);
    }

    private double threshold() {
        return scale.getSelection() / 100.0;
    }

    private void commit() {
        if (moved && !scale.isDisposed()) {
            moved = false;
            edit.accept(threshold());
        }
    }
}
