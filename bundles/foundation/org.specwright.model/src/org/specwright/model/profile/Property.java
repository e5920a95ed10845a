package org.specwright.model.profile;

import java.util.Optional;
import org.specwright.core.formula.Formula;
import org.specwright.core.store.Document;
import org.specwright.model.Model;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;

/** One line of a {@link Profile}. */
public sealed interface Property {
    String name();

    Notation notation();

    ResultLimits limits();

    Property with(Notation other);

    Property with(ResultLimits other);

    /** Its recipe or its expression, on one line. */
    String summary();

    Document document();

    static Property of(Document stored) {
        if (!stored.has("model")) {
            return new Derived(Formula.of(stored), Notation.of(stored), ResultLimits.of(stored));
        }
        return new Measured(
                Model.of(stored.child("model")),
                stored.text("source"),
                Notation.of(stored),
                stored.has("actionLimits") ? Optional.of(ResultLimits.of(stored)) : Optional.empty());
    }

    /**
     * A property that a model predicts from the spectrum.
     *
     * @param source the id of the project's model that it is a copy of, or empty
     * @param ownLimits those that the profile sets in place of the model's
     */
    record Measured(Model model, String source, Notation notation, Optional<ResultLimits> ownLimits)
            implements Property {
        public static Measured of(Model model) {
            return new Measured(model, "", Notation.PLAIN, Optional.empty());
        }

        @Override
        public String name() {
            return model.property();
        }

        @Override
        public ResultLimits limits() {
            return ownLimits.orElse(model.plan().resultLimits());
        }

        @Override
        public Measured with(Notation other) {
            return new Measured(model, source, other, ownLimits);
        }

        @Override
        public Measured with(ResultLimits other) {
            return new Measured(
                    model,
                    source,
                    notation,
                    Optional.of(other)
                            .filter(given -> !given.equals(model.plan().resultLimits())));
        }

        public Measured with(Model other) {
            return new Measured(other, source, notation, ownLimits);
        }

        public Measured from(String other) {
            return new Measured(model, other, notation, ownLimits);
        }

        /** The model under the limits that are in force. */
        public Model judging() {
            return ownLimits.map(own -> model.with(model.plan().with(own))).orElse(model);
        }

        @Override
        public String summary() {
            return model.plan().inWords()
                    + model.provenance()
                            .transfer()
                            .map(moved -> ", transferred by " + moved.methodInWords())
                            .orElse("")
                    + model.correction()
                            .map(line -> ", corrected for " + line.method().title())
                            .orElse("");
        }

        @Override
        public Document document() {
            Document stored = notation.addTo(new Document().put("source", source));
            ownLimits.ifPresent(own -> own.addTo(stored));
            return stored.put("model", model.document());
        }
    }

    /** A property that is computed from the results of others. */
    record Derived(Formula formula, Notation notation, ResultLimits limits) implements Property {
        public static Derived of(Formula formula) {
            return new Derived(formula, Notation.PLAIN, ResultLimits.NONE);
        }

        @Override
        public String name() {
            return formula.name();
        }

        @Override
        public Derived with(Notation other) {
            return new Derived(formula, other, limits);
        }

        @Override
        public Derived with(ResultLimits other) {
            return new Derived(formula, notation, other);
        }

        @Override
        public String summary() {
            return "Derived as " + formula.expression();
        }

        @Override
        public Document document() {
            return limits.addTo(notation.addTo(formula.document()));
        }
    }
}
