package org.specwright.core.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Builds the extension registry from the bundles on a plain class path, where no OSGi framework does it. */
final class ClassPathExtensions {
    private ClassPathExtensions() {}

    static IExtensionRegistry read() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        ClassLoader loader = Objects.requireNonNull(ClassPathExtensions.class.getClassLoader());
        Set<String> seen = new HashSet<>();
        try {
            for (URL declarations : Collections.list(loader.getResources("plugin.xml"))) {
                String bundle = bundleOf(declarations);
                if (seen.add(bundle)) {
                    try (InputStream in = declarations.openStream()) {
                        registry.addContribution(
                                in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, token);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the plug-ins on the class path", e);
        }
        return registry;
    }

    private static String bundleOf(URL declarations) {
        try (InputStream in = new URL(declarations, "META-INF/MANIFEST.MF").openStream()) {
            String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? declarations.toString() : name.split(";")[0].strip();
        } catch (IOException noManifest) {
            return declarations.toString();
        }
    }
}
