package org.specwright.report;

import java.util.function.Function;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;

/** Several models side by side on the same samples. */
record ComparisonReport(Comparison comparison, Function<Calibrated, String> commands) implements Contents {
    String html() {
        Validation best = comparison.best().validation();
        Page page = new Page(
                "Comparison of models",
                best.model().property(),
                Words.count(comparison.entries().size(), "model") + " on " + Words.count(best.rows().length, "sample")
                        + " of " + best.source());
        for (Comparison.Entry entry : comparison.entries()) {
            page.tile(
                    entry.name(),
                    Numbers.figure(entry.validation().figures().error()),
                    comparison.fair() && entry == comparison.best() ? "least RMSEP" : "RMSEP");
        }
        return new Composition(page, "comparison", this).html();
    }

    @Override
    public void figures(Page page) {
        page.section(
                        "Verdict",
                        Page.list(comparison.verdict()),
                        Html.tag(
                                "p.small",
                                "Each model is set against the best by a paired t-test on the squared errors."))
                .section("Figures of merit", ModelSections.figures(FigureTable.of(comparison)))
                .notes(Note.texts(comparison.notes()))
                .section(
                        "Validation data",
                        ValidationReport.data(comparison.best().validation()));
    }

    @Override
    public void plots(Page page) {
        comparison
                .variables()
                .ifPresent(plot -> page.plots(
                        "Chosen variables",
                        Html.widePlot(plot, "The marks of each model are lifted, so that none hides another.")));

        for (Comparison.Entry entry : comparison.entries()) {
            Validation validation = entry.validation();

            page.section(
                    "Model: " + entry.name(),
                    ModelSections.advice(Advice.on(validation)),
                    Html.tag("div.plots", ValidationReport.agreement(validation)),
                    SampleSections.results(validation));
        }
    }

    @Override
    public void background(Page page) {
        for (Comparison.Entry entry : comparison.entries()) {
            Model model = entry.validation().model();
            page.section("Recipe of " + entry.name(), ModelSections.recipe(model), ValidationReport.roles(model));
        }
    }

    @Override
    public void provenance(Page page) {
        for (Comparison.Entry entry : comparison.entries()) {
            Model model = entry.validation().model();
            page.section("Provenance of " + entry.name(), ModelSections.provenance(model, commands.apply(model)));
        }
    }
}
