package org.specwright.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;

/** Says for the history what a save changes, a line for each value. */
final class Differences {
    private Differences() {}

    static String between(StoredData before, StoredData after) {
        Map<String, String> earlier = facts(before.exploration());
        Map<String, String> later = facts(after.exploration());
        before.computed().forEach(formula -> earlier.put("Expression of " + formula.name(), formula.expression()));
        after.computed().forEach(formula -> later.put("Expression of " + formula.name(), formula.expression()));
        return (between(before.current(), after.current()) + "\n" + between(earlier, later)).strip();
    }

    static String between(Plan before, Plan after) {
        return between(facts(before), facts(after));
    }

    static String of(Plan plan) {
        return between(Map.of(), facts(plan));
    }

    static String of(Analyser any) {
        return outline(any)
                + (any instanceof Calibrated fitted
                        ? fitted.provenance()
                                .transfer()
                                .map(moved -> "\n" + moved.description())
                                .orElse("")
                        : "");
    }

    private static String outline(Analyser any) {
        if (!(any instanceof Model model)) {
            return any instanceof Calibrated fitted ? of(fitted.plan()) : String.join("\n", any.contents());
        }
        return of(model.plan())
                + model.correction()
                        .map(correction -> "\n" + correction.description())
                        .orElse("");
    }

    private static Map<String, String> facts(Plan plan) {
        Recipe recipe = plan.recipe();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Property", recipe.property());
        facts.put("Steps", Call.chainText(recipe.steps()));
        facts.put("Selector", recipe.selector().map(Call::toString).orElse(""));
        List<Member> members = Member.of(recipe.method());
        facts.put(
                "Method",
                members.isEmpty()
                        ? recipe.method().toString()
                        : recipe.method()
                                .without(Member.settingOf(recipe.method()).orElseThrow())
                                .toString());
        IntStream.range(0, members.size())
                .forEach(i -> facts.put(InnerRecipe.nameOf(i), members.get(i).toString()));
        facts.put("Cross-validation", recipe.crossValidation().toString());
        facts.put("Replicates", recipe.group().orElse(""));
        facts.put("Significance level", Numbers.exact(recipe.alpha()));
        facts.put("Split", plan.split());
        facts.put("Roles by row", RoleList.text(plan.roles()));
        if (plan.refits()) {
            facts.put("Fitted again with the validation rows", "yes");
        }
        plan.laboratoryError().ifPresent(error -> facts.put("Laboratory error", Numbers.exact(error)));
        facts.put("Warning limits", plan.resultLimits().warning().toString());
        facts.put("Action limits", plan.resultLimits().action().toString());
        return facts;
    }

    private static Map<String, String> facts(ExploreSettings settings) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Steps for exploring", Call.chainText(settings.steps()));
        facts.put("Decomposition", settings.decomposition().toString());
        facts.put("Significance level", Numbers.exact(settings.alpha()));
        return facts;
    }

    private static String between(DataSet before, DataSet after) {
        List<String> names = after.spectra().names();
        List<String> lines =
                new ArrayList<>(cells("name", names, before.spectra().names(), names));
        Map<String, List<String>> old = new LinkedHashMap<>();
        before.columns().forEach(column -> old.put(column.name(), column.cells()));
        for (Column column : after.columns()) {
            if (!old.containsKey(column.name())) {
                lines.add("Added the column " + column.name());
            }
            List<String> earlier = old.getOrDefault(column.name(), Collections.nCopies(after.count(), ""));
            lines.addAll(cells(column.name(), names, earlier, column.cells()));
            old.remove(column.name());
        }
        old.keySet().forEach(name -> lines.add("Removed the column " + name));
        return String.join("\n", lines);
    }

    /** Compares two lists of named values. */
    static String between(Map<String, String> before, Map<String, String> after) {
        Set<String> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        return keys.stream()
                .filter(key -> !before.getOrDefault(key, "").equals(after.getOrDefault(key, "")))
                .map(key -> before.isEmpty()
                        ? key + ": " + after.get(key)
                        : line(key, before.getOrDefault(key, ""), after.getOrDefault(key, "")))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> cells(String column, List<String> samples, List<String> before, List<String> after) {
        return IntStream.range(0, after.size())
                .filter(row -> !before.get(row).equals(after.get(row)))
                .mapToObj(row -> line(ofSample(column, samples, row), before.get(row), after.get(row)))
                .toList();
    }

    /** Names may repeat, so the row is given too. */
    private static String ofSample(String what, List<String> samples, int row) {
        return what + " of " + samples.get(row) + " (row " + (row + 1) + ")";
    }

    static String line(String what, String before, String after) {
        return what + ": " + (before.isEmpty() ? "(none)" : before) + " → " + (after.isEmpty() ? "(none)" : after);
    }
}
