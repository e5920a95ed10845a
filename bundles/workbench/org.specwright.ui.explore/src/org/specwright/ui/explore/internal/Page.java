package org.specwright.ui.explore.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;

/** A tab of plots under a bar for its own choices. */
abstract class Page extends Composite {
    private static final int FIELD_WIDTH = 130;

    final PlotGrid grid;
    final Composite bar;
    private Optional<Findings> findings = Optional.empty();

    Page(Composite folder, int columns, SampleLinks links) {
        super(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = Forms.column(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(0)
                .margins(8, 4)
                .spacing(8, 0)
                .applyTo(bar);
        grid = new PlotGrid(this, columns, links);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    }

    abstract void draw(Findings now);

    final void show(Findings now) {
        if (findings.filter(shown -> shown == now).isEmpty()) {
            findings = Optional.of(now);
            draw(now);
        }
    }

    /** Call it when a choice of the page has changed. */
    final void refresh() {
        findings.ifPresent(this::draw);
    }

    final Optional<Findings> findings() {
        return findings;
    }

    /** Puts a labelled field into the bar; {@code field} makes it without a label of its own. */
    final <F extends Control> F inBar(String label, Supplier<F> field) {
        if (!label.isEmpty()) {
            place(new Label(bar, SWT.NONE), GridDataFactory.swtDefaults()).setText(label);
        }
        return place(field.get(), GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT));
    }

    /** A quiet line that takes the rest of the bar. */
    final Label hint(String text) {
        Label label = place(
                new Label(bar, SWT.NONE),
                GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(1, SWT.DEFAULT));
        label.setText(text);
        Tone.QUIET.apply(label);
        return label;
    }

    final <C extends Control> C place(C control, GridDataFactory cell) {
        ((GridLayout) bar.getLayout()).numColumns++;
        cell.applyTo(control);
        return control;
    }
}
