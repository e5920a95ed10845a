package org.specwright.ui.model.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.calibration.plots.ExplanationPlots;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.plots.SpectraPreview;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.ComponentPair;
import org.specwright.ui.editors.plots.PlotBoard;
import org.specwright.ui.editors.plots.PlotCell;

/** The plots of the model editor. Ranges are dragged on the spectra, and a click on the error curve chooses the tuned value. */
final class ResultPlots {
    private final PlotBoard board;
    private final SpectraCell spectra;
    private final PlotCell errors;
    private final Map<PlotCell, Function<ModelPlots, Plot>> others = new LinkedHashMap<>();
    private final Map<PlotCell, HiddenPage> pages = new HashMap<>();
    private final ComponentPair pair;
    private Optional<ModelPlots> shown = Optional.empty();

    ResultPlots(PlotBoard grid, Draft draft) {
        board = grid;
        spectra = new SpectraCell(grid.add("Spectra", 3), draft, SpectraPreview::of);
        errors = grid.add("Error", 2);
        others.put(grid.add("Predicted", 1), ModelPlots::predictedAgainstReference);
        PlotCell scores = grid.add("Scores", 5);
        pair = new ComponentPair(scores, () -> shown.ifPresent(this::showOthers));
        others.put(scores, plots -> plots.scores(pair.across(), pair.up()));
        others.put(grid.add("Influence", 4), ModelPlots::influence);
        others.put(grid.add("Residuals", 6), ModelPlots::residuals);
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
        others.keySet().forEach(cell -> update(cell, () -> cell.showMessage("")));
        board.showMessage(
                "There is no model to plot. The message above says why.",
                Stream.concat(Stream.of(errors), others.keySet().stream()).toList());
    }

    private void showOthers(ModelPlots plots) {
        others.forEach((cell, plot) -> update(cell, () -> cell.attempt(() -> plot.apply(plots))));
    }

    private void update(PlotCell cell, Runnable update) {
        Optional.ofNullable(pages.get(cell)).ifPresentOrElse(page -> page.update(update), update);
    }
}
