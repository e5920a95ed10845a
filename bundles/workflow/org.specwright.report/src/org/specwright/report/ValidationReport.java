package org.specwright.report;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.plots.PredictionPlots;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Provenance;
import org.specwright.model.plan.RoleList;

/** How a finished model does on samples with known reference values. */
record ValidationReport(Validation validation, String command) implements Contents {
    String html() {
        Model model = validation.model();
        Figures figures = validation.figures();
        Page page = new Page(
                        "Validation report",
                        model.property(),
                        validation.source() + " · " + model.plan().inWords())
                .tile("RMSEP", Numbers.figure(figures.error()), Words.count(figures.count(), "sample"))
                .tile(
                        "Bias",
                        Numbers.figure(figures.bias()),
                        validation.biasTest().toString())
                .tile(
                        "Slope",
                        Numbers.figure(figures.slope()),
                        validation.slopeTest().toString())
                .tile("R²", Numbers.figure(figures.explained()), "RPD " + Numbers.figure(figures.rpd()))
                .tile("Flagged", String.valueOf(validation.outlierCount()), "counted in all figures");
        return new Composition(page, "validation", this, Evaluations.of(validation)).html();
    }

    @Override
    public void figures(Page page) {
        page.section("Advice", ModelSections.advice(Advice.on(validation)))
                .section("Figures of merit", ModelSections.figures(FigureTable.of(validation)), tests())
                .notes(Note.texts(validation.notes()));
    }

    @Override
    public void plots(Page page) {
        page.plots(
                "Plots",
                agreement(validation),
                Html.widePlot(
                        PredictionPlots.of(validation).influence(),
                        ModelSections.significance(validation.model().limits())));
    }

    @Override
    public void background(Page page) {
        Model model = validation.model();
        page.section("Validation data", data(validation))
                .section("Samples", SampleSections.results(validation))
                .section("Recipe of the model", ModelSections.recipe(model), roles(model));
    }

    @Override
    public void provenance(Page page) {
        page.section("Provenance of the model", ModelSections.provenance(validation.model(), command));
    }

    static Html agreement(Validation validation) {
        PredictionPlots plots = PredictionPlots.of(validation);
        return Html.join(Html.plot(plots.predictedAgainstReference(), ""), Html.plot(plots.residuals(), ""));
    }

    static Html data(Validation validation) {
        Table spread = new Table().text("Property").numbers(SampleSections.SPREAD);
        spread.row(
                Stream.concat(Stream.of(validation.model().property()), SampleSections.spread(validation.reference())));
        return Html.join(
                ModelSections.origin(validation.origin(), "Source")
                        .add("Rows", validation.set())
                        .html(),
                spread.html());
    }

    /** The split of the model's own data, and the samples that were marked as outliers in it. */
    static Html roles(Calibrated model) {
        Provenance provenance = model.provenance();

        String outliers = Arrays.stream(Role.OUTLIER.rowsIn(provenance.roles()))
                .mapToObj(provenance.samples()::get)
                .collect(Collectors.joining(", "));
        return new Facts()
                .add("Roles in its data", RoleList.tally(provenance.roles()))
                .add("Excluded as outliers", outliers)
                .html();
    }

    private Html tests() {
        return new Table()
                .text("Test", "Result")
                .remark("Convention")
                .row("Bias differs from 0", FigureTable.answer(validation.biasTest()), "Two-sided t-test at 5 %")
                .row("Slope differs from 1", FigureTable.answer(validation.slopeTest()), "Two-sided t-test at 5 %")
                .row(
                        "Within the interval",
                        Math.round(100 * validation.coverage()) + " %",
                        "Reference values inside their 95 % prediction interval")
                .html();
    }
}
