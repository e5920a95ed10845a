package org.specwright.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/** A table of steps and methods in the order of their use, each with its settings and its source. */
final class Methods {
    private final Table table = new Table().text("Stage", "Method", "Settings");

    Methods steps(List<Call> steps) {
        for (int i = 0; i < steps.size(); i++) {
            add("Step " + (i + 1), ExtensionPoint.PREPROCESSORS, steps.get(i));
        }
        return this;
    }

    Methods add(String stage, ExtensionPoint<?> point, Call call) {
        // A model predicts without the plug-ins that split and cross-validated its data, so they may be gone.
        if (!Registry.has(point, call.id())) {
            table.rowOf(Html.text(stage), Html.text(call.id() + " (not installed)"), Html.tag("code", call.toString()));
            return this;
        }
        Extension<?> method = Registry.get(point, call.id());
        Html source = method.citation().isEmpty() ? Html.NOTHING : Html.tag("cite", method.citation());
        table.rowOf(Html.text(stage), Html.join(Html.tag("b", method.name()), source), settings(method, call));
        return this;
    }

    Methods members(List<Member> members) {
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            String names = Stream.concat(
                            member.steps().stream()
                                    .map(step -> Registry.get(ExtensionPoint.PREPROCESSORS, step.id())
                                            .name()),
                            Stream.of(Registry.get(
                                            ExtensionPoint.REGRESSORS,
                                            member.method().id())
                                    .name()))
                    .collect(Collectors.joining(", "));
            table.rowOf(Html.text(InnerRecipe.nameOf(i)), Html.text(names), Html.tag("code", member.toString()));
        }
        return this;
    }

    Html html() {
        return table.html();
    }

    /** Every setting under its label, including those left at their initial value. */
    private static Html settings(Extension<?> method, Call call) {
        Map<String, String> values = method.configure(call.arguments()).call().arguments();
        return Html.join(method.settings().stream()
                .filter(field -> !values.getOrDefault(field.key(), "").isEmpty())
                .map(field -> Html.tag(
                        "div",
                        field.about().label() + ": "
                                + (field.about().recipes() ? "see below" : values.get(field.key())))));
    }
}
