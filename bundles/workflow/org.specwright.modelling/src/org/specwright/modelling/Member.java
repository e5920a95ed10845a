package org.specwright.modelling;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regressor;

/**
 * One recipe of a {@link Consensus}, written {@code snv | pls(components=4)}.
 *
 * @param steps they follow those of the model, which all members share
 */
public record Member(List<Call> steps, Call method) {
    private static final String COMPONENTS = "components";

    public Member {
        steps = List.copyOf(steps);
    }

    /** Reads members joined by {@code +}. Like calls, they mean nothing until the registry resolves them. */
    public static List<Member> parse(String text) {
        return Call.parseChains(text).stream()
                .map(calls -> new Member(calls.subList(0, calls.size() - 1), calls.get(calls.size() - 1)))
                .toList();
    }

    public static String text(List<Member> members) {
        return members.stream().map(Member::toString).collect(Collectors.joining(" + "));
    }

    /** What messages call the member at an index. */
    public static String name(int index) {
        return "Member " + (index + 1);
    }

    public int components() {
        return complexity()
                .chosen()
                .orElseThrow(() -> new InputException(
                        "Its number of components must be given, as in " + method.id() + "(components=4)."));
    }

    /** With at least one component. A method that leaves no such choice stays as it is. */
    public Member withComponents(int components) {
        boolean choosable = Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings().stream()
                .anyMatch(setting -> setting.key().equals(COMPONENTS));
        return choosable ? new Member(steps, method.with(COMPONENTS, Integer.toString(Math.max(1, components)))) : this;
    }

    /** The ordinary recipe that it stands for in that of a consensus. */
    public Recipe aloneIn(Recipe consensus) {
        return consensus
                .withMethod(method)
                .withSteps(Stream.concat(consensus.steps().stream(), steps.stream())
                        .toList());
    }

    @Override
    public String toString() {
        return Call.chainText(Stream.concat(steps.stream(), Stream.of(method)).toList());
    }

    /** The components that go with {@code more} for the first member, which may be negative. */
    int componentsShiftedBy(int more) {
        return withComponents(components() + more).components();
    }

    Configured<Regressor<Record>> regressor() {
        return Registry.configure(ExtensionPoint.REGRESSORS, method);
    }

    Complexity complexity() {
        return regressor().use(Regressor::complexity);
    }

    void requireUsable() {
        if (Consensus.is(method)) {
            throw new InputException("A consensus cannot be a member of another. Join the two lists instead.");
        }
        if (Registry.has(ExtensionPoint.PREPROCESSORS, method.id())
                && !Registry.has(ExtensionPoint.REGRESSORS, method.id())) {
            throw new InputException("It must end in a method, as in \"" + this + " | pls(components=4)\".");
        }
        steps.forEach(step -> Registry.configure(ExtensionPoint.PREPROCESSORS, step));
        components();
    }
}
