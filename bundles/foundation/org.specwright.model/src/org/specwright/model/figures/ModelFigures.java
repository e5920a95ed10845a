package org.specwright.model.figures;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/**
 * What the calibration rows say of a model, before any correction.
 *
 * @param components k, the fitted terms besides the intercept; 0 for a method that has no such count
 * @param secvByCandidate RMSECV for each value of the tuned setting; none without cross-validation
 * @param lowest with {@code highest}, the range of the reference values
 * @param selectionCost the error that a selector minimised, which is optimistic
 */
public record ModelFigures(
        int components,
        Figures fit,
        Optional<Figures> crossValidation,
        double[] secvByCandidate,
        TunedSetting tuning,
        double lowest,
        double highest,
        OptionalDouble selectionCost) {

    /** The heading of k in tables. */
    public static final String COMPONENTS = "Components";

    public static ModelFigures of(Document stored) {
        return new ModelFigures(
                stored.integer("components"),
                Figures.of(stored.child("fit")),
                stored.has("crossValidation")
                        ? Optional.of(Figures.of(stored.child("crossValidation")))
                        : Optional.empty(),
                stored.numbers("secvByComponents"),
                TunedSetting.of(stored),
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

    public Document document() {
        Document stored = new Document()
                .put("components", components)
                .put("fit", fit.document())
                .put("secvByComponents", secvByCandidate)
                .put("lowest", lowest)
                .put("highest", highest);
        crossValidation.ifPresent(figures -> stored.put("crossValidation", figures.document()));
        tuning.addTo(stored);
        selectionCost.ifPresent(cost -> stored.put("selectionCost", cost));
        return stored;
    }

    /** What tables show of the equation's complexity, by heading: its components, the setting that was tuned, or neither. */
    public Map<String, String> complexity() {
        Map<String, String> shown = new LinkedHashMap<>();
        if (tuning.hasOwnName()) {
            shown.put(tuning.label(), Numbers.exact(tuning.chosen()));
        }
        if (components > 0) {
            shown.put(COMPONENTS, String.valueOf(components));
        }
        return shown;
    }
}
