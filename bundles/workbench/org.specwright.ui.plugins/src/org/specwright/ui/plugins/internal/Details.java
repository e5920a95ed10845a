package org.specwright.ui.plugins.internal;

import java.nio.file.Path;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Words;
import org.specwright.plugins.Contributions;
import org.specwright.plugins.Plugin;

/** What the Plug-ins page says about its selected row. */
final class Details {
    private Details() {}

    static String of(Plugin plugin) {
        return plugin.fault()
                        .map(fault -> "This plug-in was left out. " + fault)
                        .orElse(plugin.id() + " " + plugin.version() + ", with "
                                + Words.count(plugin.contributions().size(), "contribution") + ".")
                + "\n" + plugin.file().map(Path::toString).orElse("It is part of Specwright.");
    }

    static String of(Extension<?> extension) {
        return Contributions.fault(extension).orElseGet(() -> {
            StringBuilder text =
                    new StringBuilder((extension.description() + "\n" + extension.citation()).strip()).append('\n');
            for (SettingField field : extension.settings()) {
                text.append('\n')
                        .append(field.key())
                        .append('=')
                        .append(field.about().initial())
                        .append("  ·  ")
                        .append(Contributions.meaning(field));
            }
            return text.toString().strip();
        });
    }
}
