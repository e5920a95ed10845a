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
record ComparisonReport(Comparison comparison, Function<Calibrated, String> commands) {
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
        page.section(
                        "Verdict",
                        Page.list(comparison.verdict()),
                        Html.tag(
                                "p.small",
                                "Each model is set against the best by a paired t-test on the squared errors."))
                .section("Figures of merit", ModelSections.figures(FigureTable.of(comparison)))
                .notes(Note.texts(comparison.notes()))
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
                    ModelSections.provenance(model, commands.apply(model)));
        }
        return page.html();
    }
}
