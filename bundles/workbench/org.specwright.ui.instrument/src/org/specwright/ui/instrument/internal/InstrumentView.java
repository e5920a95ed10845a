package org.specwright.ui.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.model.Tabs;

/** The connection and the checklist on the left; on the right the signal, and under it the selected step. */
@NonNullByDefault({})
public final class InstrumentView extends ViewPart {
    static final String ID = "org.specwright.ui.views.instrument";

    private Composite column;

    @Override
    public void createPartControl(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        column = Forms.scrollingColumn(sides);
        SashForm right = new SashForm(sides, SWT.VERTICAL);
        Tabs tabs = new Tabs(right);
        tabs.add("Live signal", SignalPanel::new);
        tabs.add("Collect spectra", SamplesPanel::new);
        StepPanel step = new StepPanel(right);
        new ConnectionPanel(column);
        new ChecklistPanel(column, step);
        sides.setWeights(28, 72);
        right.setWeights(32, 68);
    }

    @Override
    public void setFocus() {
        column.setFocus();
    }
}
