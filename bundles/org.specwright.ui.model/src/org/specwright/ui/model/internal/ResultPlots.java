package org.specwright.ui.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.core.data.DataSet;
import org.specwright.core.plot.Plot;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.settings.Ranges;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.ModelPlots;
import org.specwright.modelling.Plan;
import org.specwright.modelling.SelectionPlots;
import org.specwright.modelling.SpectraPreview;
import org.specwright.ui.Background;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;

/** The plots of the model editor. Ranges are dragged on the spectra, and a click on the error curve chooses k. */
final class ResultPlots {
    private final Draft draft;
    private final PlotCell spectra;
    private final PlotCell errors;
    private final Map<PlotCell, Function<ModelPlots, Plot>> others = new LinkedHashMap<>();
    private final Background background;
    private Optional<SpectraPreview> preview = Optional.empty();
    private List<Object> previewed = List.of();
    private int componentsCompared;

    ResultPlots(PlotGrid grid, Draft draft) {
        this.draft = draft;
        spectra = grid.add();
        errors = grid.add();
        others.put(grid.add(), ModelPlots::predictedAgainstReference);
        others.put(grid.add(), ModelPlots::scores);
        others.put(grid.add(), ModelPlots::influence);
        others.put(grid.add(), ModelPlots::residuals);
        background = new Background(grid);
        spectra.view()
                .addRangeListener(bands -> preview.ifPresent(shown -> draft.editRecipe(
                        "Change ranges",
                        recipe -> recipe.withSteps(KeptRanges.withBands(recipe.steps(), bands, shown.axis())))));
        errors.view().addClickListener(x -> {
            if (componentsCompared > 1) {
                draft.chooseComponents((int) Math.max(1, Math.min(componentsCompared, Math.round(x))));
            }
        });
    }

    /** Keeps a plot that stands outside the grid up to date as well. */
    void add(PlotCell cell, Function<ModelPlots, Plot> plot) {
        others.put(cell, plot);
    }

    /** Shows the whole axis, with the ranges as bands on it. */
    void showSpectra() {
        DataSet data = draft.data().get();
        Plan plan = draft.plan().get();
        Recipe whole = plan.recipe().withSteps(KeptRanges.with(plan.recipe().steps(), Ranges.ALL));
        List<Object> input = List.of(data, whole.property(), whole.steps(), plan.roles());
        if (input.equals(previewed)) {
            showBands();
            return;
        }
        previewed = input;
        background.run(
                progress -> SpectraPreview.of(data, plan.with(whole), progress),
                result -> {
                    preview = Optional.of(result);
                    showBands();
                },
                failure -> {
                    preview = Optional.empty();
                    spectra.showMessage("The spectra cannot be treated.");
                });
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
        others.forEach((cell, plot) -> cell.attempt(() -> plot.apply(plots)));
    }

    void clear() {
        errors.showMessage("There is no model to plot. The message above says why.");
        others.keySet().forEach(cell -> cell.showMessage(""));
    }

    private void showBands() {
        preview.ifPresent(shown ->
                spectra.show(KeptRanges.onto(shown.plot(), draft.recipe().steps())));
    }
}
