package org.specwright.core.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The declarations that a running Equinox knows. No other class of the runtime touches Equinox, so it can be absent. */
final class PlatformDeclarations {
    private PlatformDeclarations() {}

    /** By the id of the extension point; absent where no platform runs. */
    static Optional<Function<String, List<Declaration>>> find() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return registry == null
                ? Optional.empty()
                : Optional.of(point -> Arrays.stream(registry.getConfigurationElementsFor(point))
                        .map(PlatformDeclarations::of)
                        .toList());
    }

    private static Declaration of(IConfigurationElement element) {
        return new Declaration(
                element.getContributor().getName(),
                attributes(element),
                Arrays.stream(element.getChildren())
                        .collect(Collectors.groupingBy(
                                IConfigurationElement::getName,
                                Collectors.mapping(PlatformDeclarations::attributes, Collectors.toList()))),
                () -> element.createExecutableExtension("class"));
    }

    private static Map<String, String> attributes(IConfigurationElement element) {
        return Arrays.stream(element.getAttributeNames()).collect(Collectors.toMap(key -> key, element::getAttribute));
    }
}
