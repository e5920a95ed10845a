package org.specwright.report;

import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;

/** The choice of variables in a calibration report. */
final class SelectionSection {
    private SelectionSection() {}

    static void addTo(Page page, SelectionPlots plots) {
        Model model = plots.calibration().model();
        Facts facts = new Facts()
                .add("Chosen", PointSelection.describe(model, Integer.MAX_VALUE))
                .add("Among", plots.selection().offered().axis().toString());
        model.figures()
                .selectionCost()
                .ifPresent(cost ->
                        facts.add(PointSelection.COST, Numbers.figure(cost) + ". " + PointSelection.COST_CAVEAT));
        page.section(
                "Variable selection",
                facts.html(),
                Html.tag(
                        "div.plots",
                        Html.widePlot(plots.onMeanSpectrum(), ""),
                        Html.join(plots.evidence().stream().map(plot -> Html.plot(plot, ""))),
                        plots.stability()
                                .map(plot -> Html.plot(
                                        plot, "Where the folds agree, the choice does not hang on single samples."))
                                .orElse(Html.NOTHING)));
    }
}
