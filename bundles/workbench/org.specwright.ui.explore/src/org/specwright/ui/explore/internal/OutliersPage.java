package org.specwright.ui.explore.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** The influence plot, and where along the axis the selected sample departs from the rest. */
final class OutliersPage extends Page {
    private static final String Q = "Q";
    private static final String T2 = "T²";

    private final SampleLinks links;
    private final PlotCell influence;
    private final PlotCell spectra;
    private final PlotCell contributions;
    private String distance = Q;

    OutliersPage(Composite folder, SampleLinks links) {
        super(folder, 2, links);
        this.links = links;
        hint("A flag excludes nothing. Click or circle samples, and right-click to mark them.");
        inBar(
                        "Contributions to",
                        () -> new ChoiceField<String>(bar, "", name -> name, name -> {
                            distance = name;
                            refresh();
                        }))
                .set(List.of(Q, T2), distance);
        influence = grid.add(1, 2);
        spectra = grid.add();
        contributions = grid.add();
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
        now.plots()
                .filter(any -> rows.length == 1)
                .ifPresentOrElse(
                        plots -> contributions.attempt(() ->
                                distance.equals(Q) ? plots.qContributions(rows[0]) : plots.t2Contributions(rows[0])),
                        () -> contributions.showMessage(
                                "Select one sample to see what makes up its " + distance + "."));
    }
}
