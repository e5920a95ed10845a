package org.specwright.core.registry;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;

/** One entry of a {@code plugin.xml}. Its class is loaded only when needed, so a broken one harms no other. */
public final class Extension<T> {
    private record Loaded<T>(T instance, SettingsType settings) {}

    private final ExtensionPoint<T> point;
    private final Declaration declared;
    private final String id;
    private @Nullable Loaded<T> loaded;

    Extension(ExtensionPoint<T> point, Declaration declared) {
        this.point = point;
        this.declared = declared;
        id = attribute("id").toLowerCase(Locale.ROOT);
    }

    public ExtensionPoint<T> point() {
        return point;
    }

    public String id() {
        return id;
    }

    public String name() {
        return attribute("name");
    }

    public String description() {
        return attribute("description");
    }

    /** The heading under which menus list it; may be empty. */
    public String category() {
        return attribute("category");
    }

    /** The source of the method; may be empty. */
    public String citation() {
        return attribute("citation");
    }

    /** Whether another contribution with its id takes its place. */
    boolean yields() {
        return attribute("yields").equals("true");
    }

    /** The version of what it stores in a model. */
    public int version() {
        String version = attribute("version");
        return version.isEmpty() ? 1 : guarded(() -> Integer.parseInt(version));
    }

    /** The attributes of each nested element with this name. */
    public List<Map<String, String>> children(String name) {
        return declared.children().getOrDefault(name, List.of());
    }

    public String bundle() {
        return declared.bundle();
    }

    public List<SettingField> settings() {
        return load().settings().fields();
    }

    /** Whether this is one of the settings that its extension point adds. One of its own by that name goes first. */
    public boolean isCommon(String key) {
        return load().settings().isAdded(key);
    }

    /** What a recipe's cross-validation starts as, unless the user chooses one; may be empty. */
    public String folds() {
        return attribute("folds");
    }

    /** Checks the settings and fills in the initial values of those not given. */
    public Configured<T> configure(Map<String, String> arguments) {
        SettingsType type = load().settings();
        try {
            return guarded(
                    () -> new Configured<>(this, new Call(id(), type.complete(arguments)), type.create(arguments)));
        } catch (InputException e) {
            throw e.in(id());
        }
    }

    /** Calls the contribution. Any failure but a fault of the input is laid at the plug-in's door. */
    public <R> R use(Function<T, R> work) {
        T instance = load().instance();
        return guarded(() -> work.apply(instance));
    }

    /** As {@link #use}, for work on something that the contribution returned. */
    public <R> R guarded(Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException | PluginException | CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new PluginException(this + " failed: " + e, e);
        }
    }

    /** The error for a contribution that broke its contract; {@code what} goes on from its name. */
    public PluginException fault(String what) {
        return new PluginException(this + " " + what + ".", null);
    }

    /** The refusal to export a model of which this is a part. */
    public InputException unwritten() {
        return new InputException(
                "The " + point.noun() + " \"" + id()
                        + "\" cannot be written as plain arithmetic, so the model cannot be exported. Build it without that part, or offer it as a service.");
    }

    @Override
    public String toString() {
        return "The " + point.noun() + " \"" + id() + "\" of the plug-in " + bundle();
    }

    /** An instance of its own, for a contribution that holds the state of one use. */
    public T create() {
        try {
            return instanceOf(declared.creation().call());
        } catch (Exception | LinkageError e) {
            throw unloadable(e);
        }
    }

    /** Whether it came with Specwright. */
    public boolean isBuiltIn() {
        return bundle().startsWith("org.specwright.");
    }

    private synchronized Loaded<T> load() {
        Loaded<T> known = loaded;
        if (known == null) {
            try {
                Object own = declared.creation().call();
                T instance = instanceOf(own);
                known = new Loaded<>(
                        instance, SettingsType.of(own.getClass()).plus(SettingsType.ofRecord(point.common())));
            } catch (Exception | LinkageError e) {
                throw unloadable(e);
            }
            loaded = known;
        }
        return known;
    }

    /** A loader says only that a class could not be instantiated; the reason lies further down. */
    private static Throwable firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : firstCause(cause);
    }

    @SuppressWarnings("unchecked") // Its settings only ever come from its own SettingsType.
    private T instanceOf(Object own) {
        return (T) point.contract().cast(point.adapter().apply(own));
    }

    private PluginException unloadable(Throwable failure) {
        return new PluginException(this + " cannot be loaded: " + firstCause(failure), failure);
    }

    /** Empty if it is not given. */
    public String attribute(String name) {
        return declared.attributes().getOrDefault(name, "").strip().replaceAll("\\s+", " ");
    }
}
