package org.specwright.modelling;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.specwright.core.store.Document;

/**
 * What the calibration rows say of a model, before any correction.
 *
 * @param components k, the fitted terms besides the intercept
 * @param secvByComponents SECV with 1, 2, 3, ... components; one value for a method with nothing to choose, and none
 *     without cross-validation
 * @param suggested the number of components that the errors suggest
 * @param lowest with {@code highest}, the range of the reference values
 * @param selectionCost the error that a selector minimised, which is optimistic
 */
public record ModelFigures(
        int components,
        Figures fit,
        Optional<Figures> crossValidation,
        double[] secvByComponents,
        OptionalInt suggested,
        double lowest,
        double highest,
        OptionalDouble selectionCost) {

    static ModelFigures of(Document stored) {
        return new ModelFigures(
                stored.integer("components"),
                Figures.of(stored.child("fit")),
                stored.has("crossValidation")
                        ? Optional.of(Figures.of(stored.child("crossValidation")))
                        : Optional.empty(),
                stored.numbers("secvByComponents"),
                stored.has("suggested") ? OptionalInt.of(stored.integer("suggested")) : OptionalInt.empty(),
                stored.number("lowest"),
                stored.number("highest"),
                stored.optionalNumber("selectionCost"));
    }

    /** The number of calibration rows. */
    public int count() {
        return fit.count();
    }

    /** n − k − 1. */
    public int freedom() {
        return count() - components - 1;
    }

    public double sec() {
        return fit.error() * Math.sqrt((double) count() / freedom());
    }

    /** NaN without cross-validation. */
    public double secv() {
        return crossValidation.map(Figures::error).orElse(Double.NaN);
    }

    Document document() {
        Document stored = new Document()
                .put("components", components)
                .put("fit", fit.document())
                .put("secvByComponents", secvByComponents)
                .put("lowest", lowest)
                .put("highest", highest);
        crossValidation.ifPresent(figures -> stored.put("crossValidation", figures.document()));
        suggested.ifPresent(k -> stored.put("suggested", k));
        selectionCost.ifPresent(cost -> stored.put("selectionCost", cost));
        return stored;
    }
}
