package org.specwright.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;

/**
 * One recipe inside a method, written {@code snv | pls(components=4)}. Like a call, it means nothing until the registry
 * resolves it.
 *
 * @param steps they follow those of the model, which all members share
 */
public record Member(List<Call> steps, Call method) {
    public Member {
        steps = List.copyOf(steps);
    }

    /** Reads members joined by {@code +}. */
    public static List<Member> parse(String text) {
        return Call.parseChains(text).stream()
                .map(calls -> new Member(calls.subList(0, calls.size() - 1), calls.get(calls.size() - 1)))
                .toList();
    }

    /** The key of the setting in which a method takes members; absent if it takes none, or is not installed. */
    public static Optional<String> settingOf(Call method) {
        try {
            return Registry.has(ExtensionPoint.REGRESSORS, method.id())
                    ? Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings().stream()
                            .filter(field -> field.about().recipes())
                            .map(SettingField::key)
                            .findFirst()
                    : Optional.empty();
        } catch (PluginException toldOfWhenItIsUsed) {
            return Optional.empty();
        }
    }

    /** None for a method that takes none. */
    public static List<Member> of(Call method) {
        return settingOf(method)
                .map(key -> parse(method.arguments().getOrDefault(key, initial(method, key))))
                .orElse(List.of());
    }

    /** A method that takes members, with these, and without what it had for each of its earlier ones. */
    public static Call joinedIn(Call method, List<Member> members) {
        Call joined = method;
        for (SettingField field :
                Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings()) {
            joined = field.about().perMember() ? joined.without(field.key()) : joined;
        }
        return joined.with(settingOf(method).orElseThrow(), text(members));
    }

    /** As {@link #parse} reads them. */
    public static String text(List<Member> members) {
        return members.stream().map(Member::toString).collect(Collectors.joining(" + "));
    }

    private static String initial(Call method, String key) {
        return Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings().stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow()
                .about()
                .initial();
    }

    /** Resolves it, or says what is wrong with it. */
    public Pipeline pipeline() {
        if (Registry.has(ExtensionPoint.PREPROCESSORS, method.id())
                && !Registry.has(ExtensionPoint.REGRESSORS, method.id())) {
            throw new InputException("It must end in a method, as in \"" + this + " | pls(components=4)\".");
        }
        steps.forEach(step -> Registry.configure(ExtensionPoint.PREPROCESSORS, step));
        return Pipeline.of(steps, method);
    }

    @Override
    public String toString() {
        return Call.chainText(Stream.concat(steps.stream(), Stream.of(method)).toList());
    }
}
