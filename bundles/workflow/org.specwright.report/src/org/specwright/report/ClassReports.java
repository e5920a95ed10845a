package org.specwright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.Confusion;
import org.specwright.calibration.identification.Tally;
import org.specwright.calibration.plots.ClassPlots;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Words;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Decision;

/** The reports of identification and qualification models, each as the text of an HTML file. */
public final class ClassReports {
    private static final int FAILURES_SHOWN = 15;
    private static final int PRODUCTS_IN_TITLE = 4;

    private ClassReports() {}

    /** @param commands gives the command that builds a model again, into the named file */
    public static String hierarchy(String name, Hierarchy top, BiFunction<Calibrated, String, String> commands) {
        Page page = new Page("Hierarchy report", name, top.description())
                .section("Tree", Html.tag("pre", String.join("\n", top.contents())));
        top.members()
                .forEach(member -> page.section(
                        member.name(),
                        new Facts()
                                .add("Purpose", Words.of(member.model().purpose()))
                                .code("Recipe", member.model().description())
                                .html(),
                        Html.join(member.model().parts().stream()
                                .map(part -> ModelSections.provenance(
                                        part, commands.apply(part, member.name() + "." + ModelFile.EXTENSION))))));
        return page.html();
    }

    /**
     * @param external the result on samples from another file
     * @param command the command that builds the model again, as the caller spells it
     */
    public static String calibration(ClassCalibration calibration, Optional<Assessment> external, String command) {
        ClassModel model = calibration.model();
        List<Assessment> sets = Stream.concat(calibration.assessments().stream(), external.stream())
                .toList();
        Exploration exploration = calibration.exploration(Progress.NONE);
        ExplorationPlots plots =
                new ExplorationPlots(exploration, ClassPlots.colouring(calibration.data(), model.plan()));
        Page page = new Page(
                Words.capitalised(Words.of(model.purpose())) + " report",
                subject(model),
                subtitle(model, model.provenance().origin()));
        sets.forEach(set -> page.tile(
                set.title(),
                Decision.percent(set.successful()),
                "successful; " + Decision.percent(set.wrong()) + " wrong"));
        page.section("Figures of merit", table(Tally.ofSets(sets)), meaning(model))
                .notes(Note.texts(calibration.remarks(sets)))
                .plots(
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
        sets.forEach(set -> addSet(page, set));
        return finish(page, model, command);
    }

    public static String validation(Assessment set, String command) {
        ClassModel model = set.model();
        Page page = new Page("Validation report", subject(model), subtitle(model, set.origin()))
                .tile(
                        "Successful",
                        Decision.percent(set.successful()),
                        Words.count(set.samples().size(), "spectrum", "spectra"))
                .tile("Wrong", Decision.percent(set.wrong()), "accepted as what it is not")
                .section(
                        "Validation data",
                        ModelSections.origin(set.origin(), "Source")
                                .add("Rows", set.set())
                                .html(),
                        meaning(model))
                .notes(Note.texts(set.notes()));
        addSet(page, set);
        return finish(page, model, command);
    }

    private static String subject(ClassModel model) {
        if (model.labels().isEmpty()) {
            return "Good samples";
        }
        return model.labels().size() > PRODUCTS_IN_TITLE
                ? Words.count(model.labels().size(), "product")
                : Words.list(model.labels());
    }

    private static String subtitle(ClassModel model, Origin data) {
        return data.name() + " · " + model.plan().recipe().summary();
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
                                confusion.cells().get(i).stream().map(ClassReports::count))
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

    private static String finish(Page page, ClassModel model, String command) {
        Recipe recipe = model.plan().recipe();
        Facts facts = new Facts()
                .code("In one line", recipe.summary())
                .add("Column of products", recipe.property())
                .add("Fitted with", model.chosenText())
                .add("Variables", model.treatment().outputAxis().toString())
                .add("Replicates", ModelSections.replicates(recipe))
                .add(
                        "Limits of distance",
                        "Set to reject " + ModelSections.percent(recipe.alpha()) + " of genuine samples");
        return page.section(
                        "Recipe of the model",
                        ModelSections.methods(model.plan(), List.of(), "Classifier", ExtensionPoint.CLASSIFIERS),
                        facts.html(),
                        ValidationReport.roles(model))
                .section("Provenance of the model", ModelSections.provenance(model, command))
                .html();
    }

    private static Html table(Tally tally) {
        Table table = new Table()
                .text(tally.headings().get(0))
                .numbers(tally.headings().stream().skip(1).toArray(String[]::new));
        tally.rows().forEach(row -> table.row(row.stream()));
        return table.html();
    }
}
