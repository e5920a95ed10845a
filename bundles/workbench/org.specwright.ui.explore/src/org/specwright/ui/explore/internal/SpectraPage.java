package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.recipe.Call;
import org.specwright.explore.DataPlots;
import org.specwright.explore.SpectraView;
import org.specwright.plot.Colouring;
import org.specwright.plot.Plot;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.WorkingCopy;

/** The raw spectra, on which ranges are dragged, over the treated ones. */
final class SpectraPage extends Page {
    private final PlotCell raw;
    private final PlotCell treated;
    private final Label hint;
    private final Background background;
    private SpectraView view = SpectraView.EACH;
    private final SampleLinks links;

    SpectraPage(Composite folder, SampleLinks links, WorkingCopy<ExploreSettings> settings) {
        super(folder, 1, links);
        this.links = links;
        background = new Background(this);
        ChoiceField<SpectraView> show = inBar(
                "Show",
                () -> new ChoiceField<SpectraView>(bar, "", SpectraView::label, chosen -> {
                    view = chosen;
                    refresh();
                }));
        ((GridData) show.getLayoutData()).widthHint = 210;
        show.set(List.of(SpectraView.values()), view);
        hint = hint("");
        links.onRestyle(this, () -> {
            if (view != SpectraView.EACH) {
                refresh();
            }
        });
        raw = grid.add();
        treated = grid.add();
        raw.view()
                .addRangeListener(bands -> findings().ifPresent(now -> {
                    List<Call> steps = KeptRanges.withBands(
                            settings.get().steps(), bands, now.data().spectra().axis());
                    settings.edit("Change ranges", settings.get().withSteps(steps));
                    refresh();
                }));
    }

    @Override
    void draw(Findings now) {
        List<Call> steps = now.settings().steps();
        Plot each = DataPlots.rawSpectra(now.data().spectra(), now.colouring());
        grid.setPresent(treated, !steps.isEmpty());
        hint.setText(
                view == SpectraView.EACH
                        ? "Drag to keep a range. Click or Shift-drag to select curves."
                        : "The classes are those of \"Colour by\". Outliers count in no mean.");
        if (view != SpectraView.EACH) {
            summarise(now, each);
            return;
        }
        background.cancel();
        raw.show(KeptRanges.onto(each, steps));
        if (steps.isEmpty()) {
            treated.showMessage("");
        } else {
            showTreated(treated, now);
        }
    }

    static void showTreated(PlotCell cell, Findings now) {
        if (now.settings().steps().isEmpty()) {
            cell.show(DataPlots.rawSpectra(now.data().spectra(), now.colouring()));
            return;
        }
        now.treated()
                .ifPresentOrElse(
                        result -> cell.show(DataPlots.treatedSpectra(result.spectra(), now.colouring())),
                        () -> cell.showMessage(now.excuse()));
    }

    private void summarise(Findings now, Plot ofRaw) {
        SpectraView chosen = view;
        Colouring classes = links.colourColumn()
                .map(now.data()::column)
                .map(Colouring::byColumn)
                .orElse(now.colouring());
        Stream<Plot> ofTreated = now
                .treated()
                .filter(any -> !now.settings().steps().isEmpty())
                .stream()
                .map(result -> DataPlots.treatedSpectra(result.spectra(), now.colouring()));
        List<Plot> each = Stream.concat(Stream.of(ofRaw), ofTreated).toList();
        background.run(
                progress -> each.stream()
                        .map(plot -> chosen.of(plot, classes, now.roles()))
                        .toList(),
                plots -> {
                    raw.show(KeptRanges.onto(plots.get(0), now.settings().steps()));
                    if (plots.size() > 1) {
                        treated.show(plots.get(1));
                    } else {
                        treated.showMessage(now.excuse());
                    }
                },
                failure -> grid.showMessage(Dialogs.message(failure)));
    }
}
