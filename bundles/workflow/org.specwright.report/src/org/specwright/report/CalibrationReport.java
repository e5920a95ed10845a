package org.specwright.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Prediction;

/** How a model was built and how well it does. */
record CalibrationReport(Calibration calibration, Optional<Validation> external, String command) implements Contents {
    private static final String NO_REFERENCE = "No reference value";

    String html() {
        return html("Calibration report", page -> {});
    }

    /** @param opening adds what goes before the model's own sections */
    String html(String kind, Consumer<Page> opening) {
        Model model = calibration.model();
        Page page = new Page(
                kind,
                model.property(),
                model.provenance().source() + " · " + calibration.plan().inWords());
        opening.accept(page);
        addTiles(page);
        return new Composition(page, "calibration", this, Evaluations.of(calibration, external)).html();
    }

    @Override
    public void figures(Page page) {
        page.section("Advice", ModelSections.advice(Advice.on(calibration)))
                .section("Figures of merit", ModelSections.figures(FigureTable.of(calibration, external)))
                .notes(Note.texts(calibration.notes()));
    }

    @Override
    public void plots(Page page) {
        addPlots(page);
        SelectionPlots.of(calibration).ifPresent(plots -> SelectionSection.addTo(page, plots));
        external.ifPresent(set -> page.section(
                "External set: " + set.source(),
                ModelSections.advice(Advice.on(set)),
                Page.list(Note.texts(set.notes())),
                Html.tag("div.plots", ValidationReport.agreement(set)),
                SampleSections.results(set)));
    }

    @Override
    public void background(Page page) {
        page.section("Data and split", data(), split())
                .section("Exclusions", exclusions())
                .section("Recipe", ModelSections.recipe(calibration.model()))
                .section("Samples", results());
    }

    @Override
    public void provenance(Page page) {
        page.section("Provenance", ModelSections.provenance(calibration.model(), command));
    }

    private void addTiles(Page page) {
        ModelFigures figures = calibration.model().figures();
        int members = calibration.model().memberAxes().size();
        Map<String, String> size = members > 0 ? Map.of("Members", String.valueOf(members)) : figures.complexity();
        size.forEach((heading, value) -> page.tile(heading, value, "from " + Words.count(figures.count(), "sample")));
        calibration
                .model()
                .expectedError()
                .ifPresent(error -> page.tile(FigureTable.EXPECTED, Numbers.figure(error), "RMSEP on new samples"));
        page.tile(
                "SEC",
                Numbers.figure(figures.sec()),
                "R² " + Numbers.figure(figures.fit().explained()));
        figures.crossValidation()
                .ifPresent(own ->
                        page.tile("RMSECV", Numbers.figure(own.error()), "R² " + Numbers.figure(own.explained())));
        calibration.validation().ifPresent(set -> addTile(page, "RMSEP, validation", set));
        calibration.test().ifPresent(set -> addTile(page, "RMSEP, test", set));
        external.ifPresent(set -> addTile(page, "RMSEP, external", set));
    }

    private static void addTile(Page page, String label, Validation set) {
        page.tile(label, Numbers.figure(set.figures().error()), Words.count(set.rows().length, "sample"));
    }

    private void addPlots(Page page) {
        ModelPlots plots = ModelPlots.of(calibration);
        page.plots(
                "Agreement with the reference",
                Html.plot(plots.predictedAgainstReference(), predictionsShown()),
                Html.plot(plots.residuals(), "A good model leaves no trend and no curve here."));
        page.plots(
                "Inside the model",
                plots.hasErrorCurve()
                        ? Html.plot(plots.errorByCandidate(), "The dashed line marks the value in use.")
                        : Html.NOTHING,
                Html.plot(
                        plots.influence(),
                        ModelSections.significance(calibration.model().limits())
                                + " The lines are those of the calibration rows."),
                Html.plot(plots.scores(), ""),
                Html.plot(plots.loadings(), ""),
                plots.coefficients()
                        .or(plots::memberRanges)
                        .map(plot -> Html.widePlot(plot, ""))
                        .orElse(Html.NOTHING),
                plots.hasVip()
                        ? Html.widePlot(plots.vip(), "A point above 1 counts for more than the average one.")
                        : Html.NOTHING);
        ExplanationSection.addTo(page, calibration);
        page.plots(
                "Spectra in use",
                Html.widePlot(
                        plots.rawSpectra(),
                        "Samples without a reference value are not drawn, and an outlier may be cut off at the edge."),
                calibration.plan().recipe().steps().isEmpty()
                        ? Html.NOTHING
                        : Html.widePlot(plots.treatedSpectra(), ""));
    }

    private String predictionsShown() {
        return calibration.model().figures().crossValidation().isPresent()
                ? "Calibration samples show their cross-validated prediction."
                : "There was no cross-validation, so calibration samples show the fit, which flatters.";
    }

    private Html data() {
        Plan plan = calibration.plan();
        Facts facts = SampleSections.describe(
                new Facts().add("Source", calibration.model().provenance().source()),
                calibration.data().spectra());
        String own = calibration
                .data()
                .find(DataSet.SET_COLUMN)
                .map(column -> "As in the column " + column.name())
                .orElse("Calibration for every sample");
        String changed = ", but for " + Words.count(plan.roles().size(), "row") + " set in this model"
                + (plan.split().isEmpty() ? "" : ", which was split by " + plan.split());
        String refitted = calibration.beforeRefit().isPresent()
                ? ". The validation rows judged the model, and then joined the calibration."
                : "";
        return facts.add("Property", calibration.model().property())
                .add("Roles", own + (plan.roles().isEmpty() ? "" : changed) + refitted)
                .html();
    }

    private Html split() {
        Table table = new Table().text("Role").numbers("Spectra").numbers(SampleSections.SPREAD);
        double[] reference = calibration.reference();
        for (Role role : Role.values()) {
            int[] rows = role.rowsIn(calibration.roles());
            if (rows.length > 0) {
                table.row(Stream.concat(
                        Stream.of(role.text(), String.valueOf(rows.length)),
                        SampleSections.spread(Vectors.select(reference, rows))));
            }
        }
        return table.html();
    }

    private Html exclusions() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        double[] reference = calibration.reference();
        for (int row = 0; row < reference.length; row++) {
            String sample = SampleSections.named(calibration.data(), row);
            whyExcluded(row, reference[row])
                    .ifPresent(reason -> byReason.computeIfAbsent(reason, key -> new ArrayList<>())
                            .add(sample));
        }
        Table table = new Table().text("Reason").numbers("Count").remark("Samples");
        // What someone chose to exclude must reach the paper in full; a lack of reference values need not.
        byReason.forEach((reason, samples) -> table.rowOf(
                Html.text(reason),
                Html.text(String.valueOf(samples.size())),
                reason.equals(NO_REFERENCE) ? SampleSections.firstOf(samples) : Html.text(String.join(", ", samples))));
        return byReason.isEmpty() ? Html.tag("p", "No sample was excluded.") : table.html();
    }

    private Optional<String> whyExcluded(int row, double reference) {
        Role role = calibration.roles().get(row);
        Optional<String> otherSet = calibration
                .data()
                .find(DataSet.SET_COLUMN)
                .map(column -> column.cells().get(row))
                .filter(cell -> Role.parse(cell).isEmpty()
                        && !calibration.plan().roles().containsKey(row));
        if (otherSet.isPresent()) {
            return Optional.of("In the set \"" + otherSet.get() + "\", which is no role");
        }
        if (role == Role.OUTLIER || role == Role.NEGATIVE) {
            return Optional.of("Marked as " + role.text()
                    + (calibration.plan().roles().containsKey(row) ? " in this model" : " in the data"));
        }
        if (!Double.isFinite(reference)) {
            return Optional.of(NO_REFERENCE);
        }
        return calibration.predictions().get(row).isUsable()
                ? Optional.empty()
                : Optional.of("Spectrum could not be treated");
    }

    private Html results() {
        Table table = new Table()
                .numbers("Row")
                .text("Sample", "Role")
                .numbers("Reference", "Predicted", "Residual", "T²", "Q")
                .text("Flags");
        double[] reference = calibration.reference();
        double[] predicted = calibration.unseenPredictions();
        for (int row = 0; row < reference.length; row++) {
            Prediction prediction = calibration.predictions().get(row);
            table.row(
                    String.valueOf(row + 1),
                    prediction.sample(),
                    calibration.roles().get(row).text(),
                    Double.isFinite(reference[row]) ? Numbers.rounded(reference[row], 7) : "–",
                    Numbers.figure(predicted[row]),
                    Numbers.figure(reference[row] - predicted[row]),
                    Numbers.figure(prediction.distances().t2()),
                    Numbers.figure(prediction.distances().q()),
                    prediction.flagLabels());
        }
        return Html.join(
                SampleSections.flagKey(calibration.predictions()),
                Page.folded(
                        "The result of each of the " + Words.count(reference.length, "sample"),
                        Html.join(Html.tag("p", predictionsShown()), table.html())));
    }
}
