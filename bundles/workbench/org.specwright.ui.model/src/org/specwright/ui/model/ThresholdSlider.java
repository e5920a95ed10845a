package org.specwright.ui.model;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.specwright.core.InputException;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;

/**
 * The probability threshold of an identification, typed or dragged. Every position of the slider is shown at once; the
 * one where it rests is an edit.
 */
public final class ThresholdSlider {
    private static final int REST_MILLISECONDS = 400;
    private static final String HELP =
            "The probability that a product must exceed. A higher one names a wrong product less often, and none more often.";

    private final Composite rows;
    private final NumberField percent;
    private final Scale scale;
    private final Consumer<Double> edit;
    private final Runnable rest = this::commit;
    private boolean moved;

    public ThresholdSlider(Composite parent, Consumer<Double> preview, Consumer<Double> edit) {
        this.edit = edit;
        rows = Forms.column(parent);
        percent = NumberField.required(rows, "Threshold", this::typed);
        percent.setUnit("%");
        percent.setHelp(HELP);
        scale = new Scale(rows, SWT.HORIZONTAL);
        scale.setToolTipText(HELP);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(scale);
        scale.addListener(SWT.Selection, event -> {
            moved = true;
            percent.set(scale.getSelection());
            preview.accept(threshold());
            scale.getDisplay().timerExec(REST_MILLISECONDS, rest);
        });
        scale.addListener(SWT.MouseUp, event -> commit());
        scale.addListener(SWT.KeyUp, event -> commit());
        Forms.passWheelOn(scale);
        Forms.reveal(rows, false);
    }

    /** Without a threshold, as in qualification, the slider is hidden. */
    public void set(OptionalDouble threshold) {
        Forms.reveal(rows, threshold.isPresent());
        if (threshold.isPresent() && !moved) {
            scale.setSelection((int) Math.round(100 * threshold.getAsDouble()));
            percent.set(shifted(threshold.getAsDouble(), 2));
        }
    }

    public void freeze() {
        percent.setEnabled(false);
        scale.setEnabled(false);
    }

    private void typed(double value) {
        if (!(value >= 0 && value <= 100)) {
            throw new InputException("Give a probability from 0 to 100 %.");
        }
        edit.accept(shifted(value, -2));
    }

    /** In decimals, since 0.57 times 100 is not 57 in binary. */
    private static double shifted(double value, int places) {
        return BigDecimal.valueOf(value).movePointRight(places).doubleValue();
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
