package org.specwright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.Confusion;
import org.specwright.calibration.identification.Selectivity;
import org.specwright.calibration.identification.Strangers;
import org.specwright.calibration.identification.Tally;
import org.specwright.calibration.plots.ClassPlots;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Recipe;

/** The sections on a class model: on its calibration, or else on the one set that validates it. */
record ClassContents(List<Assessment> sets, Optional<ClassCalibration> calibration, String command)
        implements Contents {
    private static final int FAILURES_SHOWN = 15;

    @Override
    public void figures(Page page) {
        Assessment first = sets.get(0);
        calibration.ifPresentOrElse(
                built -> page.section("Figures of merit", table(Tally.ofSets(sets)), meaning(model()))
                        .notes(Note.texts(built.remarks(sets))),
                () -> page.section(
                                "Validation data",
                                ModelSections.origin(first.origin(), "Source")
                                        .add("Rows", first.set())
                                        .html(),
                                meaning(model()))
                        .notes(Note.texts(first.notes())));
    }

    @Override
    public void plots(Page page) {
        calibration.ifPresent(built -> addSpectra(page, built));
        sets.forEach(set -> addSet(page, set));
        calibration.filter(built -> built.model().identifies()).ifPresent(built -> addSelectivity(page, built));
    }

    @Override
    public void provenance(Page page) {
        page.section("Provenance of the model", ModelSections.provenance(model(), command));
    }

    private ClassModel model() {
        return sets.get(0).model();
    }

    private static void addSpectra(Page page, ClassCalibration calibration) {
        ClassModel model = calibration.model();
        Exploration exploration = calibration.exploration(Progress.NONE);
        ExplorationPlots plots =
                new ExplorationPlots(exploration, ClassPlots.colouring(calibration.data(), model.plan()));
        page.plots(
                "Spectra",
                Html.widePlot(
                        plots.scores(),
                        "Principal components of the treated calibration spectra. They take no part in the decision."),
                Html.widePlot(plots.influence(), ModelSections.significance(exploration.limits())));
        if (model.identifies()) {
            page.section(
                    "Products",
                    table(Tally.ofRoles(
                            ProductLabels.of(calibration
                                    .data()
                                    .column(model.plan().recipe().property())),
                            calibration.roles())));
        }
    }

    private static void addSelectivity(Page page, ClassCalibration calibration) {
        Selectivity selectivity = Selectivity.of(calibration);
        Strangers strangers = Strangers.of(calibration, Progress.NONE);
        page.section(
                "Selectivity",
                Html.tag("p", selectivity.proposal()),
                tableOf(selectivity.table()).htmlFoldedAfter(FAILURES_SHOWN),
                Html.tag("p.small", Selectivity.MEANING));
        page.section(
                "Products that the model has never seen", Html.tag("p", strangers.summary()), table(strangers.table()));
    }

    private static Html meaning(ClassModel model) {
        return Html.tag(
                "p.small",
                model.identifies()
                        ? "Successful: identified as its own product, or not identified if it is a negative or a product that the model does not know. Wrong: taken for another product."
                        : "Successful: a positive sample passes, and a negative one fails. Wrong: a negative sample passes.");
    }

    private static void addSet(Page page, Assessment set) {
        page.section(
                set.title(),
                table(Tally.ofProducts(set)),
                set.model().identifies() ? confusion(set) : Html.NOTHING,
                Html.tag(
                        "div.plots",
                        Html.widePlot(ClassPlots.evidence(set.model(), set.samples()), ""),
                        set.model().identifies() ? Html.widePlot(ClassPlots.threshold(set), "") : Html.NOTHING),
                failures(set));
    }

    private static Html confusion(Assessment set) {
        Confusion confusion = Confusion.of(set);
        Table table =
                new Table().text("Truth \\ answer").numbers(confusion.headings().toArray(String[]::new));
        List<String> names = confusion.names();
        IntStream.range(0, names.size())
                .forEach(i -> table.rowOf(Stream.concat(
                                Stream.of(Html.text(names.get(i))),
                                confusion.cells().get(i).stream().map(ClassContents::count))
                        .toArray(Html[]::new)));
        return titled("Confusion matrix", table.html());
    }

    private static Html count(Confusion.Cell cell) {
        String count =
                cell.samples().isEmpty() ? "·" : String.valueOf(cell.samples().size());
        return cell.isWrong() ? Html.tag("mark", count) : cell.isSuccessful() ? Html.tag("b", count) : Html.text(count);
    }

    private static Html failures(Assessment set) {
        Table table = new Table().text("Sample", "Truth", "Answer").remark("Why");
        set.samples().stream()
                .filter(each -> !each.isSuccessful())
                .sorted(Comparator.comparing(each -> !each.isWrong()))
                .forEach(each ->
                        table.row(each.sample(), each.truth(), each.decision().answer(), each.whyFailed()));
        return titled("Failures, the wrong answers first", table.htmlFoldedAfter(FAILURES_SHOWN));
    }

    private static Html titled(String heading, Html content) {
        return content.isEmpty() ? content : Html.join(Html.tag("h3", heading), content);
    }

    @Override
    public void background(Page page) {
        ClassModel model = model();
        Recipe recipe = model.plan().recipe();
        Facts facts = new Facts()
                .code("In one line", recipe.summary())
                .add("Column of products", recipe.property())
                .add("Fitted with", model.chosenText())
                .add("Variables", model.treatment().outputAxis().toString())
                .add("Replicates", ModelSections.replicates(recipe))
                .add(
                        "Limits of distance",
                        ClassPlans.searchesALibrary(recipe.method())
                                ? "Set by the method"
                                : "Set to reject " + ModelSections.percent(recipe.alpha()) + " of genuine samples");
        page.section(
                "Recipe of the model",
                ModelSections.methods(model.plan(), List.of(), "Classifier", ExtensionPoint.CLASSIFIERS),
                facts.html(),
                ValidationReport.roles(model));
    }

    private static Html table(Tally tally) {
        return tableOf(tally).html();
    }

    private static Table tableOf(Tally tally) {
        Table table = new Table()
                .text(tally.headings().get(0))
                .numbers(tally.headings().stream().skip(1).toArray(String[]::new));
        tally.rows().forEach(row -> table.row(row.stream()));
        return table;
    }
}
