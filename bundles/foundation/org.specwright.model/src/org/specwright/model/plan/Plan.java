package org.specwright.model.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Wording;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.model.result.ResultLimits;

/**
 * All that the user decides about a model.
 *
 * @param roles by row, the roles that differ from, or are fixed against, the data set's {@code set} column
 * @param split the split that dealt those roles, for the record; empty if there was none
 * @param refits whether the model, once the validation rows have judged it, is fitted again with them
 * @param allowance present if a search picked the recipe on these rows: the factor by which new samples err more than
 *     the rows do in its outer folds, or NaN if that was not measured
 * @param laboratoryError SEL, the standard error of the reference method
 */
public record Plan(
        Recipe recipe,
        SortedMap<Integer, Role> roles,
        String split,
        boolean refits,
        OptionalDouble allowance,
        OptionalDouble laboratoryError,
        ResultLimits resultLimits) {
    /** It goes before the stored roles, where a release that cannot refit refuses it. A key of its own would be skipped. */
    private static final String REFIT = "refit;";

    public Plan {
        roles = Collections.unmodifiableSortedMap(new TreeMap<>(roles));
        if (laboratoryError.isPresent()
                && !(laboratoryError.getAsDouble() > 0 && Double.isFinite(laboratoryError.getAsDouble()))) {
            throw new InputException("The laboratory's error must be a number above zero.");
        }
        if (allowance.orElse(1) < 1 || Double.isInfinite(allowance.orElse(1))) {
            throw new InputException("The allowance for a search must be a number of 1 or more.");
        }
    }

    public static Plan of(Recipe recipe) {
        return new Plan(
                recipe, new TreeMap<>(), "", false, OptionalDouble.empty(), OptionalDouble.empty(), ResultLimits.NONE);
    }

    public static Plan of(Document stored) {
        String roles = stored.text("roles");
        boolean refits = roles.startsWith(REFIT);
        return new Plan(
                Recipe.of(stored.child("recipe")),
                RoleList.parse(roles.substring(refits ? REFIT.length() : 0)),
                stored.text("split"),
                refits,
                stored.optionalNumber("allowance"),
                stored.optionalNumber("laboratoryError"),
                ResultLimits.of(stored));
    }

    public Document document() {
        Document stored = new Document()
                .put("recipe", recipe.document())
                .put("roles", (refits ? REFIT : "") + RoleList.text(roles))
                .put("split", split);
        resultLimits.addTo(stored);
        allowance.ifPresent(factor -> stored.put("allowance", factor));
        laboratoryError.ifPresent(error -> stored.put("laboratoryError", error));
        return stored;
    }

    /** The recipe on one line for people to read, where a method with members only counts them. */
    public String summary() {
        int members = Member.of(recipe.method()).size();
        return members == 0
                ? recipe.summary()
                : recipe.withMethod(Call.of(recipe.method().id())).summary() + " of " + Words.count(members, "recipe");
    }

    /** The role of every row of a data set under this plan. */
    public List<Role> rolesIn(DataSet data) {
        return RoleList.over(data, roles);
    }

    /** A changed recipe still owes much to the search that found it, so the allowance stays unless the property changes. */
    public Plan with(Recipe other) {
        OptionalDouble kept = other.property().equals(recipe.property()) ? allowance : OptionalDouble.empty();
        return new Plan(other, roles, split, refits, kept, laboratoryError, resultLimits);
    }

    public Plan withAllowance(OptionalDouble other) {
        return new Plan(recipe, roles, split, refits, other, laboratoryError, resultLimits);
    }

    /** Whether a search picked the recipe, and it is not known how much that flatters its errors. */
    public boolean lacksAllowance() {
        return Double.isNaN(allowance.orElse(1));
    }

    public Plan withRole(int[] rows, Role role) {
        SortedMap<Integer, Role> changed = new TreeMap<>(roles);
        Arrays.stream(rows).forEach(row -> changed.put(row, role));
        return withRoles(changed, split);
    }

    public Plan withRoles(SortedMap<Integer, Role> other, String otherSplit) {
        return new Plan(recipe, other, otherSplit, refits, allowance, laboratoryError, resultLimits);
    }

    public Plan refitting(boolean other) {
        return new Plan(recipe, roles, split, other, allowance, laboratoryError, resultLimits);
    }

    public Plan withLaboratoryError(OptionalDouble other) {
        return new Plan(recipe, roles, split, refits, allowance, other, resultLimits);
    }

    public Plan with(ResultLimits other) {
        return new Plan(recipe, roles, split, refits, allowance, laboratoryError, other);
    }

    /** The same in a chemist's words. */
    public String inWords() {
        int members = Member.of(recipe.method()).size();
        return Stream.of(
                        Wording.of(ExtensionPoint.PREPROCESSORS, recipe.steps()),
                        Wording.of(
                                ExtensionPoint.SELECTORS,
                                recipe.selector().stream().toList()),
                        Wording.of(
                                        ClassPlans.classifies(this)
                                                ? ExtensionPoint.CLASSIFIERS
                                                : ExtensionPoint.REGRESSORS,
                                        recipe.method())
                                + (members == 0 ? "" : " of " + Words.count(members, "recipe")))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
