package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.settings.Setting;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/** The scale on which a method sees the property. Its predictions are turned back, so all figures keep the property's unit. */
public enum PropertyScale {
    NONE,
    SQRT,
    LOG;

    private static final String KEY = "transform";

    /** Beyond this, the square of an error would overflow. No property is of that size. */
    private static final double LARGEST_LOGARITHM = 300;

    /** What every method of quantification takes besides its own settings. */
    public record Settings(
            @Setting(
                    label = "Transform the property",
                    choices = {"no", "square root", "logarithm"},
                    initial = "none",
                    help =
                            "Fits its square root or its logarithm. That suits a skewed concentration, and no result is then negative.")
            PropertyScale transform) {}

    public static PropertyScale of(Configured<?> method) {
        String word =
                method.extension().isCommon(KEY) ? method.call().arguments().get(KEY) : null;
        return word == null ? NONE : valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** The method on this scale; absent if it has a setting of its own by that name. */
    public Optional<Call> setIn(Call method) {
        return Optional.of(method.with(KEY, Words.of(this)))
                .filter(call ->
                        Registry.get(ExtensionPoint.REGRESSORS, call.id()).isCommon(KEY));
    }

    public boolean holds(double value) {
        return this == NONE || value > 0 || this == SQRT && value == 0;
    }

    /** The same rows with their reference values on this scale. */
    public LearningSet applyTo(LearningSet rows) {
        if (this == NONE) {
            return rows;
        }
        double[] reference = rows.reference();
        for (int row = 0; row < reference.length; row++) {
            if (!holds(reference[row])) {
                throw new InputException(
                        "The reference value of \"" + rows.spectra().names().get(row) + "\" is "
                                + Numbers.exact(reference[row]) + ", which has no "
                                + (this == SQRT ? "square root" : "logarithm")
                                + ". Mark that sample as an outlier, or do not transform the property.");
            }
        }
        return rows.withReference(Arrays.stream(reference)
                .map(this == SQRT ? Math::sqrt : Math::log)
                .toArray());
    }

    /** In the property's own unit. A root below zero stands for zero. */
    double back(double value) {
        return switch (this) {
            case NONE -> value;
            case SQRT -> Math.max(0, value) * Math.max(0, value);
            case LOG -> Math.exp(Math.min(value, LARGEST_LOGARITHM));
        };
    }

    Values back(Values values) {
        return switch (this) {
            case NONE -> values;
            case SQRT -> values.max(Values.constant(0)).squared();
            case LOG -> values.min(Values.constant(LARGEST_LOGARITHM)).exp();
        };
    }

    Matrix back(Matrix values) {
        return this == NONE ? values : values.map(this::back);
    }
}
