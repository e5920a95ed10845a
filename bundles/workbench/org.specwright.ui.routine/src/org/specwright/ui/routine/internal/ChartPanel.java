package org.specwright.ui.routine.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.routine.ControlChart;
import org.specwright.routine.Line;
import org.specwright.routine.ModelVersion;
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
    private List<ControlChart> known = List.of();

    /** The models of the result in sight. Charts of others would be read as its own. */
    private Set<ModelVersion> models = Set.of();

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

    /** Keeps to the charts of the models that gave these results. */
    void follow(List<Line> results) {
        Set<ModelVersion> theirs =
                results.stream().map(line -> line.outcome().model()).collect(Collectors.toSet());
        if (!theirs.equals(models)) {
            models = theirs;
            list();
        }
    }

    void show(List<ControlChart> all) {
        if (known.isEmpty() && !all.isEmpty()) {
            toFront.accept(this);
        }
        known = all;
        list();
    }

    private void list() {
        List<ControlChart> all = known.stream()
                .filter(chart -> models.isEmpty()
                        || models.contains(chart.lines().get(0).outcome().model()))
                .toList();
        charts = all;
        Forms.reveal(choice, all.size() > 1);
        if (all.isEmpty()) {
            plot.showMessage(
                    known.isEmpty()
                            ? "Type reference values into the table to see the residuals."
                            : "The model of this result has no reference values yet. Select another result to see its chart.");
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
