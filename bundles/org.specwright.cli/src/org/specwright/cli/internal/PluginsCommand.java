package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.instrument.Drivers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List every contribution, with its settings and its bundle.")
final class PluginsCommand implements Task {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "List only this one, such as savgol.")
    private String id = "";

    @Override
    public int run(Terminal terminal) {
        List<String> sections = new ArrayList<>();
        List<ExtensionPoint<?>> points = new ArrayList<>(ExtensionPoint.ALL);
        points.add(Drivers.POINT);
        for (ExtensionPoint<?> point : points) {
            List<String> entries = Registry.all(point).stream()
                    .filter(extension -> id.isEmpty() || extension.id().equalsIgnoreCase(id))
                    .map(extension -> describe(extension, terminal))
                    .toList();
            if (!entries.isEmpty()) {
                sections.add(point.id() + "\n\n" + String.join("\n", entries));
            }
        }
        if (sections.isEmpty()) {
            throw new InputException("No contribution has the id \"" + id + "\". Leave it out to list them all.");
        }
        terminal.print(String.join("\n", sections).stripTrailing());
        return Main.DONE;
    }

    private static String describe(Extension<?> extension, Terminal terminal) {
        TextTable settings = TextTable.ofText();
        try {
            extension
                    .settings()
                    .forEach(field ->
                            settings.row(field.key() + "=" + field.about().initial(), meaning(field)));
        } catch (PluginException broken) {
            settings.row("(cannot be loaded)");
            terminal.add(String.valueOf(broken.getMessage()));
        }
        return "  " + extension.id() + ": " + extension.name() + " [" + extension.bundle() + "]\n"
                + extension.description().indent(6) + settings.toString().indent(6);
    }

    static String meaning(SettingField field) {
        String unit = field.about().axisUnit() ? "axis units" : field.about().unit();
        return field.about().label() + (unit.isEmpty() ? "" : " (" + unit + ")") + ": " + field.expectation() + ". "
                + field.about().help();
    }
}
