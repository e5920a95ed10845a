package org.specwright.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.data.Axis;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.limits.DistanceLimits;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;

/** A model and its figures, as JSON and as text. The keys are a promise to scripts. */
final class ModelSummary {
    private static final int STRETCHES_SHOWN = 12;

    private ModelSummary() {}

    /** RMSEP is that of the external set, or else of the test rows, or else of the validation rows. */
    static Document json(Calibration calibration, Optional<Validation> external) {
        Document summary = json(calibration.model());
        external.or(calibration::test).or(calibration::validation).ifPresent(set -> add(summary, set));
        addSuspects(
                summary,
                Stream.concat(
                                calibration.suspects().stream(),
                                external.stream().flatMap(set -> set.suspects().stream()))
                        .toList());
        return addOutliers(
                summary,
                Arrays.stream(calibration.rows())
                        .mapToObj(calibration.predictions()::get)
                        .toList());
    }

    static Document json(Model model) {
        Recipe recipe = model.plan().recipe();
        ModelFigures figures = model.figures();
        Document json = new Document()
                .put("property", recipe.property())
                .put("steps", Call.chainText(recipe.steps()))
                .put("method", recipe.method().toString())
                .put("cv", recipe.crossValidation().toString())
                .put("calibrationSamples", figures.count());
        addComplexity(json, figures)
                .put("sec", figures.sec())
                .put("r2c", figures.fit().r2());
        recipe.selector().ifPresent(selector -> {
            Axis chosen = model.treatment().outputAxis();
            json.put("selector", selector.toString()).put("selected", chosen.positions());
            if (!chosen.names().isEmpty()) {
                json.putTexts("selectedNames", chosen.names());
            }
        });
        List<Member> members = model.members();
        if (!members.isEmpty()) {
            json.putChildren(
                    "members",
                    IntStream.range(0, members.size())
                            .mapToObj(i -> json(members.get(i), weightOf(model, i)))
                            .toList());
        }
        if (!model.equation().settled().isEmpty()) {
            Document settled = new Document();
            model.equation().settled().forEach(settled::put);
            json.put("settled", settled);
        }
        if (model.plan().refits()) {
            json.put("refit", true);
        }
        model.provenance().transfer().ifPresent(moved -> json.put("transfer", moved.method()));
        figures.selectionCost().ifPresent(cost -> json.put("selectionCost", cost));
        TunedSetting tuning = figures.tuning();
        if (tuning.countsComponents()) {
            tuning.suggested().ifPresent(k -> json.put("suggestedComponents", k));
        } else {
            json.put("suggestedComponents", figures.components());
        }
        figures.crossValidation()
                .ifPresent(crossValidation -> json.put("secv", crossValidation.error())
                        .put("r2cv", crossValidation.r2())
                        .put("explainedCv", crossValidation.explained())
                        .put("rpdcv", crossValidation.rpd()));
        if (figures.crossValidation().isPresent()) {
            json.put("secvByComponents", tuning.countsComponents() ? figures.secvByCandidate() : new double[0]);
        }
        model.correction()
                .ifPresent(correction -> json.put(
                        "correction",
                        new Document()
                                .put("method", Words.of(correction.method()))
                                .put("slope", correction.slope())
                                .put("intercept", correction.intercept())
                                .put("samples", correction.count())
                                .put("sepBefore", correction.sepBefore())
                                .put("sep", correction.sep())));
        model.expectedError().ifPresent(error -> json.put("expectedError", error));
        model.plan().allowance().ifPresent(factor -> json.put("searchAllowance", factor));
        DistanceLimits forNew = model.limits().ofNewSamples();
        return json.putTexts("modelWarnings", Note.texts(model.warnings()))
                .put(
                        "newSampleLimits",
                        new Document()
                                .put("t2", forNew.t2())
                                .put("q", forNew.q())
                                .put("nnd", forNew.nnd()))
                .put("t2Limit", model.limits().t2Limit())
                .put("qLimit", model.limits().qLimit())
                .put("nndLimit", model.limits().nndLimit());
    }

    private static Document json(Member member, Optional<Double> weight) {
        Document json = new Document()
                .put("steps", Call.chainText(member.steps()))
                .put("method", member.method().toString());
        return weight.map(share -> json.put("weight", share)).orElse(json);
    }

    private static Optional<Double> weightOf(Model model, int member) {
        return model.equation()
                .memberWeights()
                .filter(weights -> member < weights.length)
                .map(weights -> weights[member]);
    }

    /** A method's own setting stands under {@code tuning}. Scripts rely on {@code components}, so it is there even as 0. */
    static Document addComplexity(Document json, ModelFigures figures) {
        TunedSetting tuning = figures.tuning();
        if (tuning.hasOwnName()) {
            Document own = new Document().put("setting", tuning.key()).put("value", tuning.chosen());
            tuning.suggested().ifPresent(value -> own.put("suggested", value));
            json.put("tuning", own.put("values", tuning.values()).put("secv", figures.secvByCandidate()));
        }
        return json.put("components", figures.components());
    }

    static Document add(Document json, Figures figures) {
        return json.put("samples", figures.count())
                .put("sep", figures.error())
                .put("sepWithoutBias", figures.errorWithoutBias())
                .put("bias", figures.bias())
                .put("slope", figures.slope())
                .put("intercept", figures.intercept())
                .put("r2p", figures.r2())
                .put("explainedP", figures.explained())
                .put("rpd", figures.rpd());
    }

    static Document add(Document json, Validation validation) {
        return add(json.put("set", validation.set()), validation.figures())
                .put("biasP", validation.biasTest().p())
                .put("slopeP", validation.slopeTest().p())
                .put("coverage", validation.coverage());
    }

    /** The names of the samples above each limit. */
    static Document addOutliers(Document json, List<Prediction> predictions) {
        for (Flag flag : List.of(Flag.T2, Flag.Q, Flag.NND)) {
            json.putTexts(
                    flag.text() + "Outliers",
                    predictions.stream()
                            .filter(each -> each.flags().contains(flag))
                            .map(Prediction::sample)
                            .toList());
        }
        return json;
    }

    static Document addSuspects(Document json, List<SuspectReference> suspects) {
        return json.putTexts(
                "suspectReferences",
                suspects.stream().map(SuspectReference::sample).toList());
    }

    static Document addAdvice(Document json, List<Note> advice) {
        return json.putTexts("advice", advice.stream().map(Note::text).toList());
    }

    static String text(Model model, FigureTable figures, List<Note> advice) {
        Recipe recipe = model.plan().recipe();

        TextTable about = TextTable.ofText()
                .row("Property", recipe.property())
                .row("Recipe", model.plan().summary());
        List<Member> members = model.members();
        IntStream.range(0, members.size())
                .forEach(i -> about.row(
                        InnerRecipe.nameOf(i),
                        weightOf(model, i)
                                        .map(weight -> Numbers.rounded(100 * weight, 3) + " % of ")
                                        .orElse("")
                                + members.get(i)));
        about.row("Cross-validation", recipe.crossValidation().toString());
        model.figures()
                .complexity()
                .forEach((heading, value) -> about.row(
                        heading,
                        value
                                + (members.isEmpty() ? "" : " in member 1")
                                + (model.figures().tuning().isAsSuggested() ? " (as suggested)" : "")));
        model.settled().forEach((label, value) -> about.row(label, value + " (as tuned)"));
        model.expectedError()
                .ifPresent(error -> about.row("Expected error", Numbers.figure(error) + " (RMSEP on new samples)"));
        about.row("Limits", model.limits().ofOwnRows().description());
        if (model.limits().restOnHeldOutRows()) {
            about.row("Limits, new samples", model.limits().ofNewSamples().description());
        }
        recipe.selector()
                .ifPresent(selector -> about.row("Chosen variables", PointSelection.describe(model, STRETCHES_SHOWN)));
        model.figures().selectionCost().ifPresent(cost -> about.row(PointSelection.COST, Numbers.figure(cost)));
        model.provenance().transfer().ifPresent(moved -> about.row("Transfer", moved.description()));
        model.correction().ifPresent(correction -> about.row("Correction", correction.description()));
        return about + "\n\n" + TextTable.of(figures) + sentences(advice);
    }

    /** A paragraph to follow other text, with a line for each note; empty if there is none. */
    static String sentences(List<Note> advice) {
        return advice.isEmpty()
                ? ""
                : advice.stream()
                        .map(each -> "\n" + (each.severity() == Note.Severity.WARNING ? "! " : "- ") + each.text())
                        .collect(Collectors.joining("", "\n", ""));
    }
}
