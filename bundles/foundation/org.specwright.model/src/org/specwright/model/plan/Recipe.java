package org.specwright.model.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/**
 * Everything that decides a model, besides its data and their roles.
 *
 * @param property the column to predict
 * @param selector chooses among the points that the steps leave
 * @param group the column whose equal cells mark replicates
 * @param alpha the significance level of the outlier limits
 */
public record Recipe(
        String property,
        List<Call> steps,
        Optional<Call> selector,
        Call method,
        Call crossValidation,
        Optional<String> group,
        double alpha) {
    public static final double USUAL_ALPHA = 0.05;

    public Recipe {
        steps = List.copyOf(steps);
        requireSignificance(alpha);
    }

    /** PLS on untreated spectra, with leave-one-out cross-validation. */
    public static Recipe of(String property) {
        return new Recipe(
                property, List.of(), Optional.empty(), Call.of("pls"), Call.of("loo"), Optional.empty(), USUAL_ALPHA);
    }

    public static void requireSignificance(double alpha) {
        if (!(alpha >= 1e-6 && alpha <= 0.5)) {
            throw new InputException("The significance level must lie between 0.000001 and 0.5, not at "
                    + Numbers.exact(alpha) + ". The usual one is 0.05.");
        }
    }

    public Recipe withProperty(String other) {
        return new Recipe(other, steps, selector, method, crossValidation, group, alpha);
    }

    public Recipe withSteps(List<Call> other) {
        return new Recipe(property, other, selector, method, crossValidation, group, alpha);
    }

    public Recipe withSelector(Optional<Call> other) {
        return new Recipe(property, steps, other, method, crossValidation, group, alpha);
    }

    public Recipe withMethod(Call other) {
        return new Recipe(property, steps, selector, other, crossValidation, group, alpha);
    }

    /** With another method, and with that one's usual cross-validation unless the user has chosen one. */
    public Recipe changingMethod(Call other) {
        return withMethod(other)
                .withCrossValidation(crossValidation.equals(usualFolds(method)) ? usualFolds(other) : crossValidation);
    }

    /** Leave-one-out, unless the method declares that to be too slow. */
    public static Call usualFolds(Call method) {
        String declared = Registry.has(ExtensionPoint.REGRESSORS, method.id())
                ? Registry.get(ExtensionPoint.REGRESSORS, method.id()).folds()
                : "";
        return declared.isEmpty() ? Call.of("loo") : Call.parse(declared);
    }

    public Recipe withCrossValidation(Call other) {
        return new Recipe(property, steps, selector, method, other, group, alpha);
    }

    public Recipe withGroup(Optional<String> other) {
        return new Recipe(property, steps, selector, method, crossValidation, other, alpha);
    }

    public Recipe withAlpha(double other) {
        return new Recipe(property, steps, selector, method, crossValidation, group, other);
    }

    /** The steps, the selector and the method on one line. */
    public String summary() {
        return Call.chainText(Stream.of(steps.stream(), selector.stream(), Stream.of(method))
                .flatMap(calls -> calls)
                .toList());
    }

    public Document document() {
        Document stored = new Document()
                .put("property", property)
                .put("steps", Call.chainText(steps))
                // A reader that knows no selectors would skip a key of their own, but refuses this.
                .put("method", selector.map(call -> call + " | ").orElse("") + method)
                .put("crossValidation", crossValidation.toString())
                .put("alpha", alpha);
        group.ifPresent(column -> stored.put("group", column));
        return stored;
    }

    public static Recipe of(Document stored) {
        List<Call> fitting = Call.parseChain(stored.text("method"));
        boolean selects = fitting.size() == 2;
        return new Recipe(
                stored.text("property"),
                Call.parseChain(stored.text("steps")),
                selects ? Optional.of(fitting.get(0)) : Optional.empty(),
                selects ? fitting.get(1) : Call.parse(stored.text("method")),
                Call.parse(stored.text("crossValidation")),
                stored.optionalText("group"),
                stored.number("alpha"));
    }

    /** The ordinary recipe that a member of its method stands for. */
    public Recipe withOnly(Member member) {
        return withMethod(member.method())
                .withSteps(
                        Stream.concat(steps.stream(), member.steps().stream()).toList());
    }
}
