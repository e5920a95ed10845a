package org.specwright.ui.routine.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.routine.ControlChart;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;

/** One control chart of those that there are, and its verdict. */
final class ChartPanel extends Composite {
    private final ChoiceField<Integer> choice;
    private final PlotView plot;
    private final Remark summary;
    private final Consumer<Control> toFront;
    private List<ControlChart> charts = List.of();
    private String title = "";

    /** @param toFront brings it into sight, once it has something to show */
    ChartPanel(Composite parent, Consumer<Control> toFront) {
        super(parent, SWT.NONE);
        this.toFront = toFront;
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(this);
        choice = new ChoiceField<>(this, "Chart", index -> charts.get(index).title(), this::draw);
        plot = Controls.plot(this);
        summary = new Remark(this, Tone.QUIET);
        show(charts);
    }

    PlotView plot() {
        return plot;
    }

    void show(List<ControlChart> all) {
        if (charts.isEmpty() && !all.isEmpty()) {
            toFront.accept(this);
        }
        charts = all;
        Forms.reveal(choice, all.size() > 1);
        if (all.isEmpty()) {
            plot.showMessage("Type reference values into the table to see the residuals.");
            summary.set("");
        } else {
            List<Integer> indices = IntStream.range(0, all.size()).boxed().toList();
            int index = indices.stream()
                    .filter(i -> all.get(i).title().equals(title))
                    .findFirst()
                    .orElse(all.size() - 1);
            choice.set(indices, index);
            draw(index);
        }
    }

    private void draw(int index) {
        ControlChart chart = charts.get(index);
        title = chart.title();
        plot.setPlot(chart.plot());
        summary.set(chart.summary(), chart.signals().isEmpty() ? Tone.QUIET : Tone.ERROR);
    }
}
