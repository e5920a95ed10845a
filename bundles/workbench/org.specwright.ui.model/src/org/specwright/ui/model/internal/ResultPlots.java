package org.specwright.ui.model.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.calibration.plots.ExplanationPlots;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.plots.SpectraPreview;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.ComponentPair;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;

/** The plots of the model editor. Ranges are dragged on the spectra, and a click on the error curve chooses the tuned value. */
final class ResultPlots {
    private final SpectraCell spectra;
    private final PlotCell errors;
    private final Map<PlotCell, Function<ModelPlots, Plot>> others = new LinkedHashMap<>();
    private final Map<PlotCell, HiddenPage> pages = new HashMap<>();
    private final ComponentPair pair;
    private Optional<ModelPlots> shown = Optional.empty();

    ResultPlots(PlotGrid grid, Draft draft) {
        spectra = new SpectraCell(grid.add(), draft, SpectraPreview::of);
        errors = grid.add();
        others.put(grid.add(), ModelPlots::predictedAgainstReference);
        PlotCell scores = grid.add();
        pair = new ComponentPair(scores, () -> shown.ifPresent(this::showOthers));
        others.put(scores, plots -> plots.scores(pair.across(), pair.up()));
        others.put(grid.add(), ModelPlots::influence);
        others.put(grid.add(), ModelPlots::residuals);
        errors.view()
                .addClickListener(x -> shown.filter(ModelPlots::hasErrorCurve).ifPresent(plots -> {
                    TunedSetting tuning = plots.calibration().model().figures().tuning();
                    draft.choose(
                            tuning,
                            tuning.values()[(int) Math.max(1, Math.min(tuning.values().length, Math.round(x))) - 1]);
                }));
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
        ModelFigures figures = calibration.model().figures();
        if (plots.hasErrorCurve()) {
            errors.show(plots.errorByCandidate());
        } else if (calibration.model().equation().memberWeights().isPresent()) {
            errors.show(ExplanationPlots.weights(
                            calibration.model().equation().memberWeights().get())
                    .plot());
        } else if (calibration.selection().isPresent()) {
            errors.show(SelectionPlots.of(calibration).orElseThrow().onMeanSpectrum());
        } else {
            errors.showMessage(
                    figures.secvByCandidate().length + calibration.sepByCandidate().length == 0
                            ? "Choose a cross-validation or a split to see how the error depends on the method's setting."
                            : "The method has no setting to tune.");
        }
        shown = Optional.of(plots);
        pair.setCount(calibration.model().limits().space().components(), plots.directionName(), plots.directionsName());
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
