package org.specwright.ui.model.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.core.plot.Plot;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.ModelPlots;
import org.specwright.modelling.SelectionPlots;
import org.specwright.modelling.SpectraPreview;
import org.specwright.ui.editors.plots.ComponentPair;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;

/** The plots of the model editor. Ranges are dragged on the spectra, and a click on the error curve chooses k. */
final class ResultPlots {
    private final SpectraCell spectra;
    private final PlotCell errors;
    private final Map<PlotCell, Function<ModelPlots, Plot>> others = new LinkedHashMap<>();
    private final Map<PlotCell, HiddenPage> pages = new HashMap<>();
    private final ComponentPair pair;
    private Optional<ModelPlots> shown = Optional.empty();
    private int componentsCompared;

    ResultPlots(PlotGrid grid, Draft draft) {
        spectra = new SpectraCell(grid.add(), draft, SpectraPreview::of);
        errors = grid.add();
        others.put(grid.add(), ModelPlots::predictedAgainstReference);
        PlotCell scores = grid.add();
        pair = new ComponentPair(scores, () -> shown.ifPresent(this::showOthers));
        others.put(scores, plots -> plots.scores(pair.across(), pair.up()));
        others.put(grid.add(), ModelPlots::influence);
        others.put(grid.add(), ModelPlots::residuals);
        errors.view().addClickListener(x -> {
            if (componentsCompared > 1) {
                draft.chooseComponents((int) Math.max(1, Math.min(componentsCompared, Math.round(x))));
            }
        });
    }

    /** Keeps a plot on a tab of its own up to date as well. */
    void add(PlotCell cell, Function<ModelPlots, Plot> plot) {
        others.put(cell, plot);
        pages.put(cell, new HiddenPage(cell.view().getParent()));
    }

    /** Those of the components in the scores plot. */
    void addLoadings(PlotCell cell) {
        add(cell, plots -> plots.loadings(pair.across(), pair.up()));
    }

    void showSpectra() {
        spectra.show();
    }

    void show(Calibration calibration) {
        ModelPlots plots = ModelPlots.of(calibration);
        componentsCompared =
                Math.max(calibration.model().figures().secvByComponents().length, calibration.sepByComponents().length);
        if (plots.hasErrorCurve()) {
            errors.show(plots.errorByComponents());
        } else if (calibration.selection().isPresent()) {
            errors.show(SelectionPlots.of(calibration).orElseThrow().onMeanSpectrum());
        } else {
            errors.showMessage(
                    componentsCompared == 0
                            ? "Choose a cross-validation or a split to see the error against the number of components."
                            : "There is no number of components to choose.");
        }
        shown = Optional.of(plots);
        pair.setCount(calibration.model().figures().components());
        showOthers(plots);
    }

    void clear() {
        shown = Optional.empty();
        errors.showMessage("There is no model to plot. The message above says why.");
        others.keySet().forEach(cell -> update(cell, () -> cell.showMessage("")));
    }

    private void showOthers(ModelPlots plots) {
        others.forEach((cell, plot) -> update(cell, () -> cell.attempt(() -> plot.apply(plots))));
    }

    private void update(PlotCell cell, Runnable update) {
        Optional.ofNullable(pages.get(cell)).ifPresentOrElse(page -> page.update(update), update);
    }
}
