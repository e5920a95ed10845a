package org.specwright.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.calibration.identification.Tally;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.ClassModel;
import org.specwright.model.Hierarchy;
import org.specwright.model.limits.Product;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Status;
import org.specwright.terminal.spi.Terminal;

/** Class models, hierarchies and their figures, as JSON and as text. The keys are a promise to scripts. */
final class ClassSummary {
    private ClassSummary() {}

    /** The figures of the last set stand at the top level as well, unless that is the cross-validation or only negatives. */
    static void print(ClassModel model, List<Assessment> sets, JsonOption printing, Terminal terminal) {
        Assessment main = sets.stream()
                .filter(set -> !set.set().equals(Role.NEGATIVE.text()))
                .reduce((one, next) -> next)
                .orElse(sets.get(0));
        printing.print(
                terminal,
                () -> add(
                        json(model)
                                .putChildren(
                                        "sets",
                                        sets.stream()
                                                .map(set -> add(new Document(), set))
                                                .toList()),
                        main),
                () -> text(model) + "\n\n" + table(Tally.ofSets(sets))
                        + (main.truths().size() > 1
                                ? "\n\n" + main.title() + "\n" + table(Tally.ofProducts(main))
                                : ""));
    }

    static Document json(Analyser any) {
        Document json = new Document().put("kind", Words.of(any.purpose())).putTexts("products", any.products());
        if (any instanceof Hierarchy hierarchy) {
            json.putTexts("outline", hierarchy.contents()).putTexts("columns", hierarchy.columns());
        } else if (any instanceof ClassModel model) {
            Recipe recipe = model.plan().recipe();
            Document chosen = new Document();
            model.chosen().forEach((name, value) -> chosen.put(name, value.doubleValue()));
            json.put("property", recipe.property())
                    .put("steps", Call.chainText(recipe.steps()))
                    .put("method", recipe.method().toString())
                    .put("cv", recipe.crossValidation().toString())
                    .put("alpha", recipe.alpha())
                    .put("chosen", chosen)
                    .put(
                            "calibrationSamples",
                            model.learnt().stream().mapToInt(Product::spectra).sum());
            model.threshold().ifPresent(threshold -> json.put("threshold", threshold));
        }
        return json;
    }

    static String text(Analyser any) {
        TextTable about = TextTable.ofText();
        if (any instanceof Hierarchy hierarchy) {
            hierarchy.contents().forEach(about::row);
        } else if (any instanceof ClassModel model) {
            about.row(Words.capitalised(Words.of(model.purpose())), model.description())
                    .row(
                            "Learnt from",
                            Words.list(model.learnt().stream()
                                    .map(each -> each.name() + " (" + each.spectra() + ")")
                                    .toList()))
                    .row(
                            "Cross-validation",
                            model.plan().recipe().crossValidation().toString());
            model.threshold().ifPresent(threshold -> about.row("Threshold", Decision.percent(threshold)));
            if (!model.chosen().isEmpty()) {
                about.row("Fitted with", model.chosenText());
            }
        }
        return about.toString();
    }

    static TextTable table(Tally tally) {
        TextTable table = TextTable.ofNumbers();
        Stream.concat(Stream.of(tally.headings()), tally.rows().stream())
                .forEach(row -> table.row(row.get(0), row.subList(1, row.size())));
        return table;
    }

    private static Document add(Document json, Assessment set) {
        return shares(json.put("set", set.set()), set)
                .putChildren(
                        "byProduct",
                        set.truths().stream()
                                .map(truth -> shares(new Document().put("product", truth), set.of(truth)))
                                .toList())
                .putTexts(
                        "failures",
                        set.samples().stream()
                                .filter(each -> !each.isSuccessful())
                                .map(JudgedSample::sample)
                                .toList());
    }

    private static Document shares(Document json, Assessment set) {
        json.put("samples", set.samples().size())
                .put("successful", set.successful())
                .put("wrong", set.wrong());
        return set.model().identifies()
                ? json.put("ambiguous", set.share(Status.AMBIGUOUS))
                        .put("notIdentified", set.share(Status.NOT_IDENTIFIED))
                : json.put("passed", set.share(Status.PASSED));
    }
}
