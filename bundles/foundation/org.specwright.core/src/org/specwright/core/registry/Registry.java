package org.specwright.core.registry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;

/** The installed contributions: those of the running platform, or without one, those on the class path. */
public final class Registry {
    private static final Function<String, List<Declaration>> DECLARED = declarations();
    private static final Map<ExtensionPoint<?>, List<? extends Extension<?>>> BY_POINT = new ConcurrentHashMap<>();

    private Registry() {}

    /** By bundle, and within a bundle in the order of its {@code plugin.xml}. */
    public static <T> List<Extension<T>> all(ExtensionPoint<T> point) {
        List<Extension<T>> installed = installed(point);
        return installed.stream().filter(each -> !hasYielded(each, installed)).toList();
    }

    /** With those that have left their id to another. A stored model names its maker, so it still finds them. */
    @SuppressWarnings("unchecked") // Each list was made for its key.
    static <T> List<Extension<T>> installed(ExtensionPoint<T> point) {
        return (List<Extension<T>>) BY_POINT.computeIfAbsent(point, key -> discover(point));
    }

    public static <T> Extension<T> get(ExtensionPoint<T> point, String id) {
        List<Extension<T>> found = withId(point, id);
        if (found.isEmpty()) {
            List<String> ids = all(point).stream().map(Extension::id).sorted().toList();
            throw new InputException(
                    "There is no " + point.noun() + " \"" + id + "\". Installed are: " + String.join(", ", ids) + ".");
        }
        if (found.size() > 1) {
            throw found.get(0)
                    .fault("has the same id as one of the plug-in "
                            + found.get(1).bundle() + ". Remove one of the two");
        }
        return found.get(0);
    }

    public static boolean has(ExtensionPoint<?> point, String id) {
        return !withId(point, id).isEmpty();
    }

    public static <T> Configured<T> configure(ExtensionPoint<T> point, Call call) {
        return get(point, call.id()).configure(call.arguments());
    }

    /** The attributes of each entry of any extension point. */
    public static List<Map<String, String>> attributes(String point) {
        return DECLARED.apply(point).stream().map(Declaration::attributes).toList();
    }

    private static <T> List<Extension<T>> withId(ExtensionPoint<T> point, String id) {
        List<Extension<T>> found = installed(point).stream()
                .filter(extension -> extension.id().equals(id))
                .toList();
        return found.size() < 2
                ? found
                : found.stream().filter(each -> !hasYielded(each, found)).toList();
    }

    /** A contribution that is new in a release must not break a plug-in which had its id before. */
    private static <T> boolean hasYielded(Extension<T> extension, List<Extension<T>> among) {
        return extension.yields()
                && among.stream()
                        .anyMatch(other -> !other.yields() && other.id().equals(extension.id()));
    }

    private static <T> List<Extension<T>> discover(ExtensionPoint<T> point) {
        return DECLARED.apply(point.id()).stream()
                .map(declared -> new Extension<>(point, declared))
                .sorted(Comparator.comparing(Extension::bundle))
                .toList();
    }

    private static Function<String, List<Declaration>> declarations() {
        try {
            return PlatformDeclarations.find().orElseGet(ClassPathDeclarations::read);
        } catch (NoClassDefFoundError noEquinox) {
            return ClassPathDeclarations.read();
        }
    }
}
