package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.explanation.Importance;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.calibration.plots.ExplanationPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.learning.Neighbour;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.Sheets;
import org.specwright.ui.model.Tabs;
import org.specwright.ui.parts.Background;

/** The tabs that show why a model predicts what it does. Each is computed in the background, once it comes to the front. */
final class ExplanationPages {
    private static final String NEIGHBOURS = "Neighbours";

    private final Tabs tabs;
    private final SampleLinks links;
    private final PlotPage importance;
    private final PlotPage ofMethod;
    private final Composite neighboursPage;
    private final Remark whose;
    private final SheetView neighbours;
    private Optional<Calibration> local = Optional.empty();

    /** Plots, over a line on how to read them. */
    private final class PlotPage {
        private final Composite page;
        private final PlotGrid grid;
        private final List<PlotCell> cells = new ArrayList<>();
        private final Remark meaning;
        private final HiddenPage hidden;
        private final Background background;

        PlotPage(String title) {
            page = tabs.add(title, ExplanationPages::column);
            grid = new PlotGrid(page, 1, links);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid);
            cells.add(grid.add());
            meaning = new Remark(page, Tone.QUIET);
            hidden = new HiddenPage(page);
            background = new Background(page);
        }

        void show(Function<Progress, List<ExplanationPlots.Captioned>> work) {
            showMessage("Calculating…");
            hidden.update(() -> background.run(work, this::draw, failure -> showMessage(Dialogs.message(failure))));
        }

        void showMessage(String message) {
            background.cancel();
            hidden.update(() -> {});
            cells.forEach(cell -> cell.showMessage(message));
            meaning.set("");
        }

        private void draw(List<ExplanationPlots.Captioned> plots) {
            while (cells.size() < plots.size()) {
                cells.add(grid.add());
            }
            IntStream.range(1, cells.size()).forEach(i -> grid.setPresent(cells.get(i), i < plots.size()));
            showMessage("This method has no plot of its own.");
            IntStream.range(0, plots.size())
                    .forEach(i -> cells.get(i).show(plots.get(i).plot()));
            meaning.set(plots.stream().map(ExplanationPlots.Captioned::meaning).collect(Collectors.joining(" ")));
            page.layout(true, true);
        }
    }

    ExplanationPages(Tabs tabs, SampleLinks links) {
        this.tabs = tabs;
        this.links = links;
        importance = new PlotPage("Importance");
        ofMethod = new PlotPage("Method");
        neighboursPage = tabs.add(NEIGHBOURS, ExplanationPages::column);
        whose = new Remark(neighboursPage, Tone.QUIET);
        neighbours = new SheetView(neighboursPage);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(neighbours);
        links.onSelection(neighboursPage, this::showNeighbours);
        clear();
    }

    void show(Calibration calibration) {
        importance.show(progress -> List.of(new ExplanationPlots.Captioned(
                ExplanationPlots.importance(Importance.of(calibration, progress)),
                ExplanationPlots.IMPORTANCE_MEANING)));
        ofMethod.show(progress -> ExplanationPlots.ofMethod(calibration, progress));
        local = Optional.of(calibration).filter(Neighbourhoods::existIn);
        tabs.reveal(neighboursPage, NEIGHBOURS, local.isPresent());
        showNeighbours(links.selectedRows());
    }

    void clear() {
        importance.showMessage("");
        ofMethod.showMessage("");
        local = Optional.empty();
        tabs.reveal(neighboursPage, NEIGHBOURS, false);
    }

    private void showNeighbours(int[] selected) {
        local.ifPresent(calibration -> {
            OptionalInt row = Arrays.stream(selected)
                    .filter(each -> each < calibration.data().count())
                    .findFirst();
            List<Neighbour> found = row.isPresent() ? Neighbourhoods.of(calibration, row.getAsInt()) : List.of();
            whose.set(
                    row.isEmpty()
                            ? "Select a sample in a plot or in the table of samples, to see which calibration samples it is predicted from."
                            : calibration.data().spectra().names().get(row.getAsInt())
                                    + (found.isEmpty()
                                            ? " cannot be predicted."
                                            : " is predicted from these " + found.size() + " calibration spectra."));
            neighbours.show(Sheet.of(List.of(
                    SheetColumn.text("Neighbour", found, Neighbour::sample),
                    Sheets.figures("Reference", found, Neighbour::reference),
                    Sheets.figures("Distance", found, Neighbour::distance),
                    Sheets.figures("Weight (%)", found, each -> 100 * each.weight()))));
        });
    }

    private static Composite column(Composite folder) {
        Composite page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(page);
        return page;
    }
}
