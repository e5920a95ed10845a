package org.specwright.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Correction;
import org.specwright.model.plan.Purpose;

/**
 * What a model is validated on, compared with and corrected by.
 *
 * @param others the ids of the models to compare it with
 * @param fittedTo the samples of the correction, which are kept while there is none
 */
public record ValidationChoices(
        Samples samples, List<String> others, Optional<Correction.Method> correction, Samples fittedTo)
        implements Choices {
    public static final ChoicesFile<ValidationChoices> FILE = new ChoicesFile<>(
            "validation", 1, ValidationChoices.class, ValidationChoices::initial, ValidationChoices::of);

    /** Rows of a source. */
    public record Samples(String source, Rows rows) {
        static Samples of(Document stored) {
            return new Samples(stored.text("source"), stored.choice("rows", Rows.class));
        }

        Document document() {
            return new Document().put("source", source).put("rows", Words.of(rows));
        }
    }

    public ValidationChoices {
        others = List.copyOf(others);
    }

    public ValidationChoices withSamples(Samples other) {
        return new ValidationChoices(other, others, correction, fittedTo);
    }

    public ValidationChoices withOthers(List<String> models) {
        return new ValidationChoices(samples, models, correction, fittedTo);
    }

    /** A first correction starts from the source that is validated on. */
    public ValidationChoices withCorrection(Optional<Correction.Method> method) {
        return new ValidationChoices(
                samples, others, method, correction.isEmpty() ? new Samples(samples.source, fittedTo.rows) : fittedTo);
    }

    public ValidationChoices withFittedTo(Samples other) {
        return new ValidationChoices(samples, others, correction, other);
    }

    @Override
    public Document store(Document document) {
        document.put("samples", samples.document()).putTexts("others", others).put("fittedTo", fittedTo.document());
        correction.ifPresent(method -> document.put("correction", Words.of(method)));
        return document;
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Validate on", samples.source);
        facts.put("Rows", samples.rows.title());
        facts.put("Compare with", String.join(", ", others));
        correction.ifPresent(method -> {
            facts.put("Correction", method.title());
            facts.put("Fit to", fittedTo.source);
            facts.put("Rows to fit to", fittedTo.rows.title());
        });
        return facts;
    }

    private static ValidationChoices initial(Item model) {
        String source =
                secondInstrument(model).or(model::dataSetBehind).map(Item::id).orElse("");
        return new ValidationChoices(
                new Samples(source, Rows.HELD_BACK), List.of(), Optional.empty(), new Samples("", Rows.ALL_BUT_TEST));
    }

    /** The data set that a model was transferred to, if the project has it. */
    private static Optional<Item> secondInstrument(Item model) {
        if (model.kind() != Kind.PUBLISHED || ModelFile.readPurpose(model.file()) == Purpose.HIERARCHY) {
            return Optional.empty();
        }
        return ModelFile.readHeader(model.file())
                .provenance()
                .transfer()
                .flatMap(
                        moved -> model.project().find(moved.secondary().origin().name()));
    }

    private static ValidationChoices of(Document stored) {
        return new ValidationChoices(
                Samples.of(stored.child("samples")),
                stored.texts("others"),
                stored.has("correction")
                        ? Optional.of(stored.choice("correction", Correction.Method.class))
                        : Optional.empty(),
                Samples.of(stored.child("fittedTo")));
    }
}
