package org.specwright.ui.editors.plots;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.ui.Dialogs;
import org.specwright.ui.charts.PlotView;

/** One place in a {@link PlotGrid}. What it shows takes the colours and the selection of its editor. */
public final class PlotCell {
    private final PlotView view;
    private final SampleLinks links;
    private Optional<Plot> plot = Optional.empty();
    private Runnable due = () -> {};
    private boolean showing;

    public PlotCell(Composite parent, SampleLinks links) {
        this.links = links;
        view = new PlotView(parent);
        links.link(view);
        view.addListener(SWT.Show, event -> catchUp());
        links.onRestyle(
                view,
                () -> plot.filter(shown -> !MarkStyles.marksIn(shown).isEmpty()).ifPresent(this::show));
    }

    public void show(Plot other) {
        plot = Optional.of(other);
        update(() -> view.setPlot(links.styled(other)));
    }

    /** Shows a plot, or the reason why it cannot be made. It is not made until the cell has a place in its grid. */
    public void attempt(Supplier<Plot> making) {
        plot = Optional.empty();
        update(() -> {
            try {
                show(making.get());
            } catch (InputException e) {
                showMessage(Dialogs.message(e));
            }
        });
    }

    public void showMessage(String text) {
        plot = Optional.empty();
        due = () -> {};
        view.showMessage(text);
    }

    /** For listeners. Give plots to the cell, not to its view. */
    public PlotView view() {
        return view;
    }

    private void update(Runnable drawing) {
        due = drawing;
        if (showing || view.getVisible()) {
            catchUp();
        }
    }

    private void catchUp() {
        Runnable drawing = due;
        due = () -> {};
        // The event comes before the view counts as visible.
        showing = true;
        try {
            drawing.run();
        } finally {
            showing = false;
        }
    }
}
