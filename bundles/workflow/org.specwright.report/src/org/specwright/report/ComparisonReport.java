package org.specwright.report;

import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.modelling.Advice;
import org.specwright.modelling.Comparison;
import org.specwright.modelling.FigureTable;
import org.specwright.modelling.Model;
import org.specwright.modelling.RebuildCommand;
import org.specwright.modelling.Validation;

/** Several models side by side on the same samples. */
record ComparisonReport(Comparison comparison) {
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
                    entry == comparison.best() ? "least SEP" : "SEP");
        }
        page.section(
                        "Verdict",
                        Page.list(comparison.verdict()),
                        Html.tag(
                                "p.small",
                                "Each model is set against the best by a paired t-test on the squared errors."))
                .section("Figures of merit", ModelSections.figures(FigureTable.of(comparison)))
                .notes(comparison.notes())
                .section("Validation data", ValidationReport.data(best));
        for (Comparison.Entry entry : comparison.entries()) {
            Validation validation = entry.validation();
            Model model = validation.model();
            page.section(
                    "Model: " + entry.name(),
                    ModelSections.advice(Advice.on(validation)),
                    Html.tag("div.plots", ValidationReport.agreement(validation)),
                    SampleSections.results(validation),
                    Html.tag("h3", "Recipe"),
                    ModelSections.recipe(model),
                    ValidationReport.roles(model),
                    Html.tag("h3", "Provenance"),
                    ModelSections.provenance(model, RebuildCommand.of(model, ModelSections.SOME_MODEL_FILE)));
        }
        return page.html();
    }
}
