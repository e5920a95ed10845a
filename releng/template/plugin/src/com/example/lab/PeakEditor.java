package com.example.lab;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.ui.editors.widgets.FormPanel;
import org.specwright.ui.editors.widgets.PlotPanel;
import org.specwright.ui.editors.widgets.TablePanel;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.ProjectEditor;

/** The highest point of each spectrum of a data set, in a plot and a table that share the window's selection. */
public final class PeakEditor extends ProjectEditor {
    public record Settings(
            @Setting(label = "Skip at each end", help = "So many points are too noisy to count.", initial = "0", min = 0)
            int skip) {}

    private Settings settings = new Settings(0);
    private PlotPanel plot;
    private TablePanel table;
    private Background work;

    @Override
    protected String title() {
        return subject().name() + ": peaks";
    }

    @Override
    protected void createContent(Composite parent) {
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        new FormPanel<>(columns, Settings.class, edited -> {
            settings = edited;
            recalculate();
        });
        plot = new PlotPanel(columns);
        table = new TablePanel(columns);
        columns.setWeights(22, 48, 30);
        plot.link(subject().selection());
        table.link(subject().selection());
        work = new Background(parent);
        subject().data().onChange(parent, this::recalculate);
        recalculate();
    }

    private void recalculate() {
        DataSet data = subject().data().get();
        int skip = settings.skip();
        work.run(
                progress -> Peaks.of(data.spectra(), skip),
                peaks -> show(data, peaks),
                failure -> plot.showMessage(Background.explain(failure)));
    }

    private void show(DataSet data, Peaks peaks) {
        plot.show(new Plot(
                "Highest points",
                Scale.of(data.spectra().axis()),
                Scale.of("Height"),
                List.of(new Layer.Points(peaks.positions(), peaks.heights(), Marks.of(data)))));
        table.show(
                IntStream.range(0, data.count()).toArray(),
                List.of(
                        new Column("Sample", data.spectra().names()),
                        Column.ofNumbers("Position", peaks.positions()),
                        Column.ofNumbers("Height", peaks.heights())));
    }
}
