package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import org.specwright.calibration.plots.SpectraPreview;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Ranges;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.parts.Background;

/** The treated spectra on their whole axis, with the model's ranges as bands that can be dragged. */
final class SpectraCell {
    /** Treats the spectra, off the UI thread. */
    @FunctionalInterface
    interface Previewing {
        SpectraPreview of(DataSet data, Plan plan, Progress progress);
    }

    private final PlotCell cell;
    private final Draft draft;
    private final Previewing previewing;
    private final Background background;
    private Optional<SpectraPreview> preview = Optional.empty();
    private List<Object> previewed = List.of();

    SpectraCell(PlotCell cell, Draft draft, Previewing previewing) {
        this.cell = cell;
        this.draft = draft;
        this.previewing = previewing;
        background = new Background(cell.view());
        cell.view()
                .addRangeListener(bands -> preview.ifPresent(shown -> draft.editRecipe(
                        "Change ranges",
                        recipe -> recipe.withSteps(KeptRanges.withBands(recipe.steps(), bands, shown.axis())))));
    }

    /** Follows the draft. Other ranges alone need no new treatment. */
    void show() {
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
                progress -> previewing.of(data, plan.with(whole), progress),
                result -> {
                    preview = Optional.of(result);
                    showBands();
                },
                failure -> {
                    preview = Optional.empty();
                    cell.showMessage("The spectra cannot be treated.");
                });
    }

    private void showBands() {
        preview.ifPresent(
                shown -> cell.show(KeptRanges.onto(shown.plot(), draft.recipe().steps())));
    }
}
