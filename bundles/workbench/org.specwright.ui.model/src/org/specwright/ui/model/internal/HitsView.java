package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.HitList;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.Sheets;

/** The ranked products for one spectrum, beside that spectrum. */
final class HitsView extends SashForm {
    private final SheetView table;
    private final PlotCell plot;

    HitsView(Composite parent) {
        super(parent, SWT.HORIZONTAL);
        table = new SheetView(this);
        plot = new PlotGrid(this, 1, SampleLinks.local()).add();
        setWeights(48, 52);
        show(Optional.empty());
    }

    void show(Optional<HitList> list) {
        List<HitList.Hit> hits = list.map(HitList::hits).orElse(List.of());
        table.show(Sheet.of(List.of(
                SheetColumn.text("Hit", hits, HitList.Hit::product),
                Sheets.figures("Score", hits, HitList.Hit::score),
                Sheets.figures("Distance / limit", hits, HitList.Hit::distance),
                SheetColumn.text("Passes", hits, hit -> hit.passes() ? "yes" : "no"))));
        list.filter(any -> !hits.isEmpty())
                .ifPresentOrElse(
                        shown -> plot.show(shown.plot()),
                        () -> plot.showMessage(
                                list.map(shown -> shown.evidence().fault())
                                        .orElse("Select one sample to see its hits.")));
    }
}
