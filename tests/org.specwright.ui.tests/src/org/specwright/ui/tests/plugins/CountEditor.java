package org.specwright.ui.tests.plugins;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.ISeries;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.ui.editors.widgets.PlotPanel;
import org.specwright.ui.parts.ProjectEditor;

/** A vendor's editor, written against the promised packages. */
public final class CountEditor extends ProjectEditor {
    static final String ID = "org.specwright.ui.tests.count";

    @Override
    protected String title() {
        return subject().name() + ": count";
    }

    @Override
    protected void createContent(Composite parent) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText("Number the rows");
        button.addListener(SWT.Selection, event -> {
            DataSet data = subject().data().get();
            subject()
                    .data()
                    .edit(
                            "Number rows",
                            data.with(Column.ofNumbers(
                                    "row",
                                    IntStream.range(0, data.count())
                                            .asDoubleStream()
                                            .toArray())));
        });
        PlotPanel plot = new PlotPanel(parent);
        ISeries<?> own = plot.chart().getSeriesSet().createSeries(ISeries.SeriesType.LINE, "mine");
        own.setXSeries(new double[] {1, 3});
        own.setYSeries(new double[] {2, 2});
        plot.show(new Plot(
                "Counts",
                Scale.of("x"),
                Scale.of("y"),
                List.of(new Layer.Line("rise", new double[] {1, 2, 3}, new double[] {1, 4, 9}, 0, false, false))));
    }
}
