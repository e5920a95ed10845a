package org.specwright.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/** What the running OSGi framework holds. On a plain class path it is empty. */
final class Framework {
    /** How the launcher marks a bundle from a dropins folder. */
    private static final String DROPIN = "dropin:";

    private Framework() {}

    /** Those whose requirements are met. */
    static List<Bundle> bundles() {
        return context().stream()
                .flatMap(context -> Arrays.stream(context.getBundles()))
                .filter(bundle -> bundle.getState() != Bundle.INSTALLED)
                .toList();
    }

    static Optional<Path> dropin(Bundle bundle) {
        String location = bundle.getLocation();
        return location.startsWith(DROPIN)
                ? Optional.of(Path.of(location.substring(DROPIN.length())))
                : Optional.empty();
    }

    /** The operating system, window system and processor, as the filters of an update site name them. */
    static Map<String, String> platform() {
        Map<String, String> platform = new HashMap<>();
        for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
            context().map(context -> context.getProperty(key)).ifPresent(value -> platform.put(key, value));
        }
        return platform;
    }

    static List<Unit.Capability> capabilities(Bundle bundle) {
        List<Unit.Capability> all = new ArrayList<>();
        all.add(new Unit.Capability(Unit.UNIT, bundle.getSymbolicName(), bundle.getVersion()));
        all.add(new Unit.Capability(Unit.BUNDLE, bundle.getSymbolicName(), bundle.getVersion()));
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        for (BundleCapability export : revision.getWiring().getCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
            Map<String, Object> about = export.getAttributes();
            all.add(new Unit.Capability(
                    Unit.PACKAGE,
                    String.valueOf(about.get(BundleRevision.PACKAGE_NAMESPACE)),
                    about.get("version") instanceof Version version ? version : Version.emptyVersion));
        }
        return all;
    }

    private static Optional<BundleContext> context() {
        Bundle own = FrameworkUtil.getBundle(Framework.class);
        if (own == null) {
            return Optional.empty();
        }
        try {
            // Only a started bundle has a context.
            own.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
        return Optional.of(own.getBundleContext());
    }
}
