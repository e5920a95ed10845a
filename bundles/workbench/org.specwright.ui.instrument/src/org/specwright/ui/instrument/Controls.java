package org.specwright.ui.instrument;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;

/** The small pieces that the panels at an instrument share. */
public final class Controls {
    private Controls() {}

    /** Lays a perspective out as one view that fills the window. */
    public static void fillWith(IPageLayout layout, String view) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(view, false, IPageLayout.LEFT, 0.5f, layout.getEditorArea());
        layout.addPlaceholder("org.specwright.ui.views.history", IPageLayout.BOTTOM, 0.68f, view);
        layout.getViewLayout(view).setCloseable(false);
    }

    public static Label heading(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setFont(Theme.heading(1));
        Tone.PLAIN.apply(label);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }

    /** A row of cells across its parent's grid. */
    public static Composite row(Composite parent, int cells, boolean equal) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(cells).equalWidth(equal).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    public static Button button(Composite row, String text, String help, Runnable action) {
        Button button = Forms.button(row, text, () -> Dialogs.attempt(text, action));
        button.setToolTipText(help);
        boolean equal = row.getLayout() instanceof GridLayout grid && grid.makeColumnsEqualWidth;
        GridDataFactory.fillDefaults().grab(equal, false).applyTo(button);
        return button;
    }

    /** Lays a panel out as a column of controls and a plot beside it. Returns the column. */
    public static Composite besidePlot(Composite panel) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(panel);
        Composite side = new Composite(panel, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(side);
        GridDataFactory.fillDefaults()
                .hint(Forms.widthOf(side, 34), SWT.DEFAULT)
                .applyTo(side);
        return side;
    }

    public static PlotView plot(Composite panel) {
        PlotView plot = new PlotView(panel);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
        return plot;
    }
}
