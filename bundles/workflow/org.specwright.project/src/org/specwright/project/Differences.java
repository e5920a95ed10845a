package org.specwright.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.history.Correction;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.records.Amendment;

/** Says for the trail what a save changes, value by value. */
final class Differences {
    private Differences() {}

    static List<Amendment> between(StoredData before, StoredData after) {
        Map<String, String> earlier = facts(before.exploration());
        Map<String, String> later = facts(after.exploration());
        before.computed().forEach(formula -> earlier.put("Expression of " + formula.name(), formula.expression()));
        after.computed().forEach(formula -> later.put("Expression of " + formula.name(), formula.expression()));
        return joined(between(before.current(), after.current()), Amendment.between(earlier, later).stream());
    }

    static List<Amendment> between(Plan before, Plan after) {
        return Amendment.between(facts(before), facts(after));
    }

    static List<Amendment> of(Plan plan) {
        return Amendment.between(Map.of(), facts(plan));
    }

    static List<Amendment> of(Analyser any) {
        if (!(any instanceof Calibrated fitted)) {
            return any.contents().stream().map(Amendment::remark).toList();
        }
        Stream<String> correction =
                any instanceof Model model ? model.correction().map(Correction::description).stream() : Stream.empty();
        return joined(
                of(fitted.plan()),
                Stream.concat(correction, fitted.provenance().transfer().map(TransferRecord::description).stream())
                        .map(Amendment::remark));
    }

    /** Of a profile or a hierarchy. */
    static List<Amendment> between(Analyser before, Analyser after) {
        return List.of(
                Amendment.of("Contents", String.join("\n", before.contents()), String.join("\n", after.contents())));
    }

    static List<Amendment> joined(List<Amendment> first, Stream<Amendment> more) {
        return Stream.concat(first.stream(), more).toList();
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

    private static List<Amendment> between(DataSet before, DataSet after) {
        List<String> names = after.spectra().names();
        List<Amendment> lines =
                new ArrayList<>(cells("name", names, before.spectra().names(), names));
        Map<String, List<String>> old = new LinkedHashMap<>();
        before.columns().forEach(column -> old.put(column.name(), column.cells()));
        for (Column column : after.columns()) {
            if (!old.containsKey(column.name())) {
                lines.add(Amendment.remark("Added the column " + column.name()));
            }
            List<String> earlier = old.getOrDefault(column.name(), Collections.nCopies(after.count(), ""));
            lines.addAll(cells(column.name(), names, earlier, column.cells()));
            old.remove(column.name());
        }
        old.forEach((name, cells) -> {
            lines.add(Amendment.remark("Removed the column " + name));
            lines.addAll(cells(name, names, cells, Collections.nCopies(after.count(), "")));
        });
        return lines;
    }

    private static List<Amendment> cells(String column, List<String> samples, List<String> before, List<String> after) {
        return IntStream.range(0, after.size())
                .filter(row -> !before.get(row).equals(after.get(row)))
                .mapToObj(row -> Amendment.of(ofSample(column, samples, row), before.get(row), after.get(row)))
                .toList();
    }

    /** Names may repeat, so the row is given too. */
    private static String ofSample(String what, List<String> samples, int row) {
        return what + " of " + samples.get(row) + " (row " + (row + 1) + ")";
    }
}
