package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;

/** What menus, forms and the help need of any contribution. */
final class Description {
    private Description() {}

    static Clause of(ExtensionPoint<?> point, String id) {
        return new Clause("it loads, and is described for menus and forms", () -> {
            Extension<?> extension = Registry.get(point, id);
            assertTrue(id.matches("[a-z][a-z0-9-]*"), "An id has lower-case letters, digits and hyphens");
            assertFalse(extension.name().isEmpty(), "It needs a name");
            assertTrue(extension.description().endsWith("."), "Its description must be a sentence");
            assertTrue(extension.version() >= 1, "Versions count from 1");
            for (SettingField field : extension.settings()) {
                assertFalse(field.about().label().isEmpty(), field.key() + " needs a label");
                if (!field.about().initial().isEmpty()) {
                    field.parse(field.about().initial());
                }
            }
        });
    }
}
