package org.specwright.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/**
 * An installed plug-in.
 *
 * @param file its jar in a dropins folder; empty for one that came with the product
 * @param fault why it was left out at the start, if it was
 */
public record Plugin(
        String id,
        String name,
        String version,
        Optional<Path> file,
        Optional<String> fault,
        List<Extension<?>> contributions) {
    private static final String LEFT_OUT = "specwright.left-out:";

    /** Every jar from a dropins folder, then the product's own bundles that contribute something. */
    public static List<Plugin> all() {
        Map<String, List<Extension<?>>> byBundle = new TreeMap<>();
        for (ExtensionPoint<?> point : Contributions.POINTS) {
            Registry.all(point)
                    .forEach(extension -> byBundle.computeIfAbsent(extension.bundle(), id -> new ArrayList<>())
                            .add(extension));
        }
        List<Plugin> all = new ArrayList<>(leftOut());
        for (Bundle bundle : Framework.bundles()) {
            List<Extension<?>> contributions = byBundle.getOrDefault(bundle.getSymbolicName(), List.of());
            Optional<Path> file = Framework.dropin(bundle);
            if (file.isPresent() || !contributions.isEmpty()) {
                String id = bundle.getSymbolicName();
                String name = Objects.requireNonNullElse(bundle.getHeaders().get(Constants.BUNDLE_NAME), id);
                all.add(new Plugin(id, name, bundle.getVersion().toString(), file, Optional.empty(), contributions));
            }
        }
        all.sort(Comparator.comparing((Plugin plugin) -> plugin.file().isEmpty())
                .thenComparing(Plugin::name, String.CASE_INSENSITIVE_ORDER));
        return all;
    }

    /** The launcher notes these in system properties. */
    private static List<Plugin> leftOut() {
        List<Plugin> found = new ArrayList<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(LEFT_OUT)) {
                Path file = Path.of(key.substring(LEFT_OUT.length()));
                String name = file.getFileName().toString();
                found.add(
                        new Plugin(name, name, "", Optional.of(file), Optional.of(System.getProperty(key)), List.of()));
            }
        }
        return found;
    }
}
