package org.specwright.ui.editors.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.ui.editors.widgets.PlotPanel;
import org.specwright.ui.editors.widgets.TablePanel;
import org.specwright.ui.parts.ProjectItems;
import org.specwright.ui.parts.SampleProvider;
import org.specwright.ui.parts.SelectedSamples;

/** The selected samples by themselves, beside any editor. It uses only what is promised to plug-ins. */
@NonNullByDefault({})
public final class SelectedSamplesView extends ViewPart {
    private PlotPanel spectra;
    private TablePanel table;

    @Override
    public void createPartControl(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        spectra = new PlotPanel(sides);
        table = new TablePanel(sides);
        SampleProvider provider = new SampleProvider(parent);
        getSite().setSelectionProvider(provider);
        provider.addSelectionChangedListener(event -> show(event.getSelection()));
        ProjectItems.onChange(parent, () -> show(provider.getSelection()));
        show(provider.getSelection());
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    private void show(ISelection selection) {
        if (!(selection instanceof SelectedSamples chosen) || chosen.isEmpty()) {
            spectra.showMessage("Select samples in any plot or table to see them here by themselves.");
            table.show(new int[0], List.of());
            return;
        }
        DataSet samples = chosen.samples();
        Spectra own = samples.spectra();
        int[] rows = chosen.rows().stream().toArray();
        Colouring byName = new Colouring.Classes(
                rows.length <= 12 ? own.names() : List.of(""),
                rows.length <= 12 ? Vectors.indices(rows.length) : new int[rows.length]);
        spectra.show(new Plot(
                chosen.dataSet().name(),
                Scale.of(own.axis()),
                Scale.of(own.signal().title()),
                List.of(new Layer.Curves(own.axis(), own.values(), new Marks(rows, own.names(), byName)))));
        table.show(
                rows,
                Stream.concat(Stream.of(new Column("Sample", own.names())), samples.columns().stream())
                        .toList());
    }
}
