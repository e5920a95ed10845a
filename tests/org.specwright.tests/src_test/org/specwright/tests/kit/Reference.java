package org.specwright.tests.kit;

import java.util.stream.Collectors;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Words;
import org.specwright.plugins.Contributions;

/** Writes the reference of contributions from their declarations and settings records. */
final class Reference {
    private Reference() {}

    static String markdown() {
        StringBuilder page = new StringBuilder("""
                # Reference of contributions

                Every built-in contribution with its settings. A call is written `id(key=value,key=value)`, and a setting that is left out has its initial value. `specwright plugins` prints the same for all that is installed.

                This page is generated from `plugin.xml` and the settings records: see [building](../developers/building.md#generated-files).

                | kind | extension point | ids |
                |---|---|---|
                """);
        for (ExtensionPoint<?> point : Contributions.POINTS) {
            String ids = Registry.all(point).stream()
                    .map(extension -> "`" + extension.id() + "`")
                    .collect(Collectors.joining(", "));
            page.append("| [%s](#%1$s) | `%s` | %s |\n".formatted(point.name(), point.id(), ids));
        }
        for (ExtensionPoint<?> point : Contributions.POINTS) {
            page.append("\n## ").append(Words.capitalised(point.name())).append('\n');
            Registry.all(point).forEach(extension -> page.append(entry(extension)));
        }
        return page.toString();
    }

    private static String entry(Extension<?> extension) {
        StringBuilder entry = new StringBuilder("\n### `%s`: %s\n\n%s\n"
                .formatted(extension.id(), text(extension.name()), text(extension.description())));
        if (!extension.citation().isEmpty()) {
            entry.append("\nSource: ").append(text(extension.citation())).append('\n');
        }
        if (!extension.settings().isEmpty()) {
            entry.append("\n| setting | initial | meaning |\n|---|---|---|\n");
        }
        for (SettingField field : extension.settings()) {
            String initial = field.about().initial().isEmpty()
                    ? ""
                    : "`" + field.about().initial().replace("|", "\\|") + "`";
            entry.append("| `%s` | %s | %s |\n".formatted(field.key(), initial, text(Contributions.meaning(field))));
        }
        return entry.toString();
    }

    private static String text(String plain) {
        return plain.strip().replaceAll("[\\\\|*_<`$]", "\\\\$0");
    }
}
