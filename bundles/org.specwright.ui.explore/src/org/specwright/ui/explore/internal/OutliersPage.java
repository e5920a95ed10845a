package org.specwright.ui.explore.internal;

import java.util.Optional;
import org.eclipse.swt.custom.CTabFolder;
import org.specwright.modelling.explore.ExplorationPlots;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** The influence plot, and where along the axis the selected sample departs from the rest. */
final class OutliersPage extends Page {
    private final SampleLinks links;
    private final PlotCell influence;
    private final PlotCell spectra;
    private final PlotCell t2;
    private final PlotCell q;

    OutliersPage(CTabFolder folder, SampleLinks links) {
        super(folder, "Outliers", 2, links);
        this.links = links;
        hint(
                "Click a point or draw a loop around several, then right-click to mark them. A flag alone excludes nothing.");
        influence = grid.add(1, 3);
        spectra = grid.add();
        t2 = grid.add();
        q = grid.add();
        links.onSelection(this, rows -> findings().ifPresent(this::drawContributions));
    }

    @Override
    void draw(Findings now) {
        now.plots()
                .ifPresentOrElse(plots -> influence.show(plots.influence()), () -> influence.showMessage(now.excuse()));
        SpectraPage.showTreated(spectra, now);
        drawContributions(now);
    }

    private void drawContributions(Findings now) {
        int[] rows = links.selectedRows();
        Optional<ExplorationPlots> plots = now.plots().filter(any -> rows.length == 1);
        plots.ifPresentOrElse(
                found -> {
                    t2.attempt(() -> found.t2Contributions(rows[0]));
                    q.attempt(() -> found.qContributions(rows[0]));
                },
                () -> {
                    t2.showMessage("Select one sample to see what makes up its T².");
                    q.showMessage("Select one sample to see what makes up its Q.");
                });
    }
}
