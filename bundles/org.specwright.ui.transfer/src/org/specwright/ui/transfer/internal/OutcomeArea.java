package org.specwright.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.modelling.transfer.TransferPlots;
import org.specwright.modelling.transfer.Transferred;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SourceLinks;
import org.specwright.ui.model.Tabs;

/** The right of the transfer editor: figures, plots, the methods compared, and the samples to measure. */
final class OutcomeArea {

    private static final int COLUMNS = 3;
    /** What stands in the place of each of {@link Outcome#plots} until there is one. */
    private static final List<String> AWAITED = List.of(
            "Spectra before the transfer",
            "Spectra after the transfer",
            "Difference between the instruments",
            "Results compared");

    private final SourceLinks first;
    private final SourceLinks second;
    private final Headline headline;
    private final List<PlotCell> cells = new ArrayList<>();
    private final PlotCell curve;
    private final PlotCell spread;
    private final SheetView ranking;
    private final SheetView suggested;
    private final AdviceList notes;
    private final Background curving;
    private boolean showsOutcome;

    OutcomeArea(Composite parent, TransferEditor editor) {
        first = new SourceLinks(parent, editor);
        second = new SourceLinks(parent, editor);
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        headline = new Headline(area);
        SashForm rows = new SashForm(area, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rows);
        PlotGrid grid = new PlotGrid(rows, COLUMNS, second.links());
        AWAITED.forEach(title -> cells.add(grid.add()));
        curve = grid.add();
        spread = grid.add(first.links());
        SashForm bottom = new SashForm(rows, SWT.HORIZONTAL);
        Tabs tabs = new Tabs(bottom);
        ranking = tabs.add("Methods compared", SheetView::new);
        suggested = new Tabs(bottom).add("To measure", SheetView::new);
        first.links().link(suggested);
        notes = tabs.add("Notes", AdviceList::new);
        rows.setWeights(68, 32);
        bottom.setWeights(86, 14);
        curving = new Background(area);
    }

    Headline headline() {
        return headline;
    }

    void showCalculating() {
        headline.showCalculating();
        curving.cancel();
        if (!showsOutcome) {
            headline.setVerdict("");
        }
    }

    void show(Outcome outcome) {
        headline.show(outcome.tiles());
        Transferred transferred = outcome.transferred();
        headline.setVerdict(transferred.verdict()
                + transferred.cautions().stream().map(caution -> " " + caution).collect(Collectors.joining()));
        showsOutcome = true;
        second.show(outcome.second(), transferred.job().secondary().data());
        for (int i = 0; i < cells.size(); i++) {
            PlotCell cell = cells.get(i);
            outcome.plots()
                    .get(i)
                    .ifPresentOrElse(cell::show, () -> cell.showMessage("A class model has no values to compare."));
        }
        ranking.show(outcome.ranking());
        notes.show(outcome.notes(), List.of());
        curve.showMessage("Trying fewer samples…");
        curving.run(
                progress -> new TransferPlots(transferred).errorBySamples(transferred.errorBySamples(progress)),
                curve::show,
                failure -> curve.showMessage(Dialogs.message(failure)));
    }

    void showInvitation() {
        showFailure("");
        headline.show(List.of());
        headline.setVerdict(
                "Choose the second instrument's spectra on the left. If you have none yet, measure the samples that are suggested below.");
    }

    void showFailure(String message) {
        showsOutcome = false;
        curving.cancel();
        headline.showFailure(message);
        IntStream.range(0, cells.size()).forEach(i -> cells.get(i).showMessage(AWAITED.get(i)));
        curve.showMessage("Error against the number of samples");
        ranking.show(Sheet.EMPTY);
        notes.show(List.of(), List.of());
    }

    void showSuggestion(Suggestion found) {
        first.show(found.source(), found.data());
        suggested.show(found.sheet());
        spread.show(found.plot());
    }

    void showNoSuggestion(String message) {
        suggested.show(Sheet.EMPTY);
        spread.showMessage(message);
    }
}
