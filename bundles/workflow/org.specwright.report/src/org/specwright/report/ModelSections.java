package org.specwright.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.Note;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.model.history.Provenance;
import org.specwright.model.limits.EquationLimits;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/** What any report says of a model, from the model alone. */
final class ModelSections {

    private ModelSections() {}

    static Html advice(List<Note> advice) {
        Html items = Html.join(advice.stream()
                .map(each -> Html.tag(
                        "li." + Words.of(each.severity()),
                        Html.tag("b", Words.of(each.severity())),
                        Html.tag("span", each.text()))));
        return advice.isEmpty() ? Html.NOTHING : Html.tag("ul.advice", items);
    }

    static Html figures(FigureTable figures) {
        return figures(figures, "Figure", "Convention");
    }

    /** With other headings for the first and the last column. */
    static Html figures(FigureTable figures, String first, String last) {
        Table table = new Table()
                .text(first)
                .numbers(figures.columns().toArray(String[]::new))
                .remark(last);
        for (FigureTable.Row row : figures.rows()) {
            table.row(Stream.of(List.of(row.label()), row.cells(), List.of(row.convention()))
                    .flatMap(List::stream));
        }
        return table.html();
    }

    /** @param stage what the table calls the method, which comes from {@code point} */
    static Html methods(Plan plan, List<Member> members, String stage, ExtensionPoint<?> point) {
        Recipe recipe = plan.recipe();
        Methods methods = new Methods();
        if (!plan.split().isEmpty()) {
            methods.add("Split", ExtensionPoint.SPLITTERS, Call.parse(plan.split()));
        }
        methods.steps(recipe.steps());
        recipe.selector().ifPresent(selector -> methods.add("Selection", ExtensionPoint.SELECTORS, selector));
        methods.add(stage, point, recipe.method())
                .members(members)
                .add("Cross-validation", ExtensionPoint.FOLDS, recipe.crossValidation());
        return methods.html();
    }

    static Html recipe(Model model) {
        Plan plan = model.plan();
        Recipe recipe = plan.recipe();
        ModelFigures figures = model.figures();
        OutlierLimits limits = model.limits();
        boolean averages = EquationLimits.poolsMembers(model.equation());
        Facts facts = new Facts().code("In one line", plan.summary());
        figures.complexity()
                .forEach((heading, value) ->
                        facts.add(heading, value + (averages ? " in member 1" : "") + suggestion(figures.tuning())));
        model.settled().forEach((label, value) -> facts.add(label, value + ", as the method tuned it"));
        model.equation()
                .memberWeights()
                .ifPresent(weights -> facts.add(
                        "Weights of the members",
                        Arrays.stream(weights)
                                .mapToObj(weight -> Numbers.rounded(100 * weight, 3) + " %")
                                .collect(Collectors.joining(", "))));
        facts.add(
                        "Variables",
                        recipe.selector().isPresent()
                                ? PointSelection.describe(model, Integer.MAX_VALUE)
                                : model.treatment().outputAxis().toString())
                .add("Calibrated range", Numbers.figure(figures.lowest()) + " to " + Numbers.figure(figures.highest()))
                .add("Replicates", replicates(recipe))
                .add(
                        "Outlier limits",
                        limits.ofOwnRows().description() + ", at a significance of " + percent(limits.alpha())
                                + (averages
                                        ? ". Each distance is the mean of the members', and Q that of their shares of their own limits."
                                        : ""))
                .add(
                        "Limits for new samples",
                        limits.restOnHeldOutRows()
                                ? limits.ofNewSamples().description() + ", which together flag about "
                                        + percent(limits.alpha()) + " of good samples"
                                : "")
                .add(
                        FigureTable.EXPECTED,
                        model.expectedError().stream()
                                .mapToObj(error -> Numbers.figure(error) + ". " + FigureTable.EXPECTED_MEANING + ".")
                                .findFirst()
                                .orElse(""))
                .add("Warning limits", plan.resultLimits().warning().words())
                .add("Action limits", plan.resultLimits().action().words())
                .add(
                        "Correction",
                        model.correction().map(Correction::description).orElse(""));
        plan.laboratoryError().ifPresent(error -> facts.add("Laboratory's error (SEL)", Numbers.exact(error)));
        return Html.join(methods(plan, model.members(), "Regression", ExtensionPoint.REGRESSORS), facts.html());
    }

    static Html provenance(Calibrated model, String command) {
        Provenance provenance = model.provenance();
        Facts facts = origin(provenance.origin(), "Calibration data")
                .code("SHA-256 of the data", provenance.dataSha256())
                .add("Built", Page.time(provenance.created()))
                .add("By", provenance.user())
                .add("With", provenance.program())
                .add("Validated on", Words.list(provenance.validatedOn()))
                .add("Warnings in its file", String.join(" ", Note.texts(provenance.warnings())));
        provenance
                .transfer()
                .ifPresent(moved -> facts.add("Transfer", moved.description())
                        .add("Transfer samples", String.join(", ", moved.samples()))
                        .code("SHA-256, first instrument", moved.primary().sha256())
                        .code("SHA-256, second instrument", moved.secondary().sha256())
                        .add("Transferred", Page.time(moved.created()) + " by " + moved.user()));
        return Html.join(
                facts.html(),
                Html.tag(
                        "div.command",
                        Html.tag("p", "This command builds the model again" + whereToRun(provenance) + ":"),
                        Html.tag("pre", command)));
    }

    /** A project's model knows its data set by the place in the project. */
    private static String whereToRun(Provenance provenance) {
        return provenance.source().matches("data/[a-z0-9-]+\\.swdata") ? ", in the folder of its project" : "";
    }

    static Facts origin(Origin origin, String name) {
        return new Facts().add(name, origin.name()).code("Options", String.join(" ", origin.options()));
    }

    static String significance(OutlierLimits limits) {
        return "Limits at a significance of " + percent(limits.alpha()) + ".";
    }

    static String replicates(Recipe recipe) {
        return recipe.group().map(name -> "Kept together by the column " + name).orElse("");
    }

    static String percent(double share) {
        return Numbers.rounded(100 * share, 4) + " %";
    }

    private static String suggestion(TunedSetting tuning) {
        if (tuning.suggested().isEmpty()) {
            return "";
        }
        return tuning.isAsSuggested()
                ? ", as the errors suggest"
                : "; the errors suggest " + Numbers.exact(tuning.suggested().getAsDouble());
    }
}
