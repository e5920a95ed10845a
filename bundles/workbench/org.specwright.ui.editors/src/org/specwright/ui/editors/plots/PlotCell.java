package org.specwright.ui.editors.plots;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.ui.charts.PlotView;

/** One place in a {@link PlotGrid}. What it shows takes the colours and the selection of its editor. */
public final class PlotCell {
    private final PlotView view;
    private final SampleLinks links;
    private Optional<Plot> plot = Optional.empty();

    PlotCell(Composite parent, SampleLinks links) {
        this.links = links;
        view = new PlotView(parent);
        links.link(view);
        links.onRestyle(
                view,
                () -> plot.filter(shown -> !MarkStyles.marksIn(shown).isEmpty()).ifPresent(this::show));
    }

    public void show(Plot other) {
        plot = Optional.of(other);
        view.setPlot(links.styled(other));
    }

    /** Shows a plot, or the reason why it cannot be made. */
    public void attempt(Supplier<Plot> making) {
        try {
            show(making.get());
        } catch (InputException e) {
            showMessage(String.valueOf(e.getMessage()));
        }
    }

    public void showMessage(String text) {
        plot = Optional.empty();
        view.showMessage(text);
    }

    /** For listeners. Give plots to the cell, not to its view. */
    public PlotView view() {
        return view;
    }
}
