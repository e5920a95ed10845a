package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.plots.PredictionPlots;
import org.specwright.calibration.validation.Comparison;
import org.specwright.core.registry.Wording;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.ResultFrame;
import org.specwright.ui.model.Sheets;
import org.specwright.ui.model.SourceLinks;
import org.specwright.ui.model.Tabs;

/** The right of the validation editor: figures, plots, advice and the samples. */
final class ValidationResults {
    private static final int COLUMNS = 3;
    private static final List<Function<PredictionPlots, Plot>> KINDS =
            List.of(PredictionPlots::predictedAgainstReference, PredictionPlots::residuals, PredictionPlots::influence);

    /** What stands in their places until there are any. */
    private static final List<String> AWAITED = List.of("Predicted against reference", "Residuals", "Influence");

    private final SourceLinks links;
    private final Headline headline;
    private final PlotGrid grid;
    private final List<PlotCell> cells = new ArrayList<>();
    private final SheetView figures;
    private final AdviceList advice;
    private final SheetView samples;

    ValidationResults(Composite parent, SourceLinks links) {
        this.links = links;
        ResultFrame frame = ResultFrame.in(parent);
        headline = frame.headline();
        SashForm rows = frame.rows();
        grid = new PlotGrid(rows, COLUMNS, links.links());
        SashForm bottom = new SashForm(rows, SWT.HORIZONTAL);
        Tabs tabs = new Tabs(bottom);
        advice = new Tabs(bottom).add("Advice", AdviceList::new);
        figures = tabs.add("Figures", SheetView::new);
        samples = tabs.add("Samples", SheetView::new);
        links.links().link(samples);
        rows.setWeights(54, 46);
        bottom.setWeights(66, 34);
        showPlots(List.of());
    }

    Headline headline() {
        return headline;
    }

    void show(Outcome outcome) {
        links.show(outcome.read().samples().source(), outcome.read().data());
        headline.show(outcome.tiles());
        showPlots(plots(outcome));
        showFigures(outcome);
        headline.setVerdict(outcome.verdict());
        advice.show(outcome.cautions(), Wording.texts(outcome.comparison().notes()), outcome.advice());
        samples.show(outcome.samples());
    }

    void showFailure(String message) {
        headline.showFailure(message);
        showPlots(List.of());
        figures.show(Sheet.EMPTY);
        advice.show(List.of(), List.of());
        samples.show(Sheet.EMPTY);
    }

    /** Several models leave no room for the definitions, which are then tool tips only. */
    private void showFigures(Outcome outcome) {
        FigureTable table = FigureTable.of(outcome.comparison());
        Sheet all = Sheets.of(table);
        figures.show(
                outcome.compares()
                        ? Sheet.of(all.columns().subList(0, all.columns().size() - 1))
                        : all);
        figures.setHelp(
                table.rows().stream().collect(Collectors.toMap(FigureTable.Row::label, FigureTable.Row::convention)));
    }

    /** One model has all its plots; several have one each, and residuals where the row has room. */
    private static List<Plot> plots(Outcome outcome) {
        List<Plot> plots = new ArrayList<>();
        for (Comparison.Entry entry : outcome.comparison().entries()) {
            Plot plot = KINDS.get(0).apply(PredictionPlots.of(entry.validation()));
            plots.add(outcome.compares() ? titled(plot, entry.name()) : plot);
        }
        outcome.comparison().variables().ifPresent(plots::add);
        PredictionPlots own = PredictionPlots.of(outcome.entry().validation());
        for (int kind = 1; plots.size() % COLUMNS != 0; kind++) {
            Plot plot = KINDS.get(kind).apply(own);
            String whose = outcome.corrects()
                    ? ", corrected"
                    : " of " + outcome.entry().name();
            plots.add(outcome.compares() ? titled(plot, plot.title() + whose) : plot);
        }
        return plots;
    }

    private static Plot titled(Plot plot, String title) {
        return new Plot(title, plot.x(), plot.y(), plot.layers());
    }

    private void showPlots(List<Plot> plots) {
        int count = Math.max(COLUMNS, plots.size());
        while (cells.size() < count) {
            cells.add(grid.add());
        }
        for (int i = 0; i < cells.size(); i++) {
            grid.setPresent(cells.get(i), i < count);
            if (i < plots.size()) {
                cells.get(i).show(plots.get(i));
            } else {
                cells.get(i).showMessage(i < AWAITED.size() ? AWAITED.get(i) : "");
            }
        }
    }
}
