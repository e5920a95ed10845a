package org.specwright.ui.editors.forms;

import java.util.Map;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/** Words for a contribution that a recipe names, and that may not be installed. */
final class Contributions {
    private Contributions() {}

    static String name(ExtensionPoint<?> point, String id) {
        return find(point, id).map(Extension::name).orElse(id + " (not installed)");
    }

    static String help(ExtensionPoint<?> point, String id) {
        return find(point, id)
                .map(extension -> (extension.description() + "\n" + extension.citation()).strip())
                .orElse("");
    }

    /** The call with its initial values spelt out, unless a setting has yet to be given. */
    static Call initialCall(Extension<?> extension) {
        try {
            return extension.configure(Map.of()).call();
        } catch (InputException | PluginException e) {
            return Call.of(extension.id());
        }
    }

    private static <T> Optional<Extension<T>> find(ExtensionPoint<T> point, String id) {
        return Registry.all(point).stream()
                .filter(extension -> extension.id().equals(id))
                .findFirst();
    }
}
