package org.specwright.ui.explore.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.recipe.Call;
import org.specwright.explore.DataPlots;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.WorkingCopy;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** The raw spectra, on which ranges are dragged, over the treated ones. */
final class SpectraPage extends Page {
    private final PlotCell raw;
    private final PlotCell treated;

    SpectraPage(Composite folder, SampleLinks links, WorkingCopy<ExploreSettings> settings) {
        super(folder, 1, links);
        hint("Drag across the raw spectra to keep a range. Click a curve to select it, or hold Shift and drag.");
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
        raw.show(KeptRanges.onto(DataPlots.rawSpectra(now.data().spectra(), now.colouring()), steps));
        grid.setPresent(treated, !steps.isEmpty());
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
}
