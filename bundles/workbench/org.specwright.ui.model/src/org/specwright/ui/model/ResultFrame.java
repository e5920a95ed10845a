package org.specwright.ui.model;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The right of an editor: a headline, and under it rows that share the rest of the height. */
public record ResultFrame(Headline headline, SashForm rows) {
    public static ResultFrame in(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Headline headline = new Headline(area);
        SashForm rows = new SashForm(area, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rows);
        return new ResultFrame(headline, rows);
    }
}
