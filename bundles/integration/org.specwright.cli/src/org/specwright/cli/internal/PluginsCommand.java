package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.text.Words;
import org.specwright.plugins.Contributions;
import org.specwright.plugins.Installer;
import org.specwright.plugins.Plugin;
import org.specwright.plugins.Unit;
import org.specwright.plugins.UpdateSite;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugins",
        description = "List every contribution, with its settings and its bundle; or install or remove a plug-in.")
public final class PluginsCommand implements Task {
    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "List only this contribution, such as savgol; with --install, install only this feature.")
    private String id = "";

    @Option(
            names = "--install",
            paramLabel = "SITE",
            description = "Install the features of an update site: a folder, a zip file or a web address.")
    private Optional<String> site = Optional.empty();

    @Option(
            names = "--remove",
            paramLabel = "BUNDLE",
            description = "Remove a plug-in from your dropins folder, with the feature that it came in.")
    private Optional<String> remove = Optional.empty();

    @Override
    public int run(Terminal terminal) {
        if (remove.isPresent() && (site.isPresent() || !id.isEmpty())) {
            throw new InputException("--remove takes one bundle, and goes with nothing else.");
        }
        if (site.isPresent()) {
            install(site.get(), terminal);
        } else if (remove.isPresent()) {
            remove(remove.get(), terminal);
        } else {
            list(terminal);
        }
        return Main.DONE;
    }

    private void install(String location, Terminal terminal) {
        Installer installer = Installer.ofProduct();
        UpdateSite source = UpdateSite.read(location);
        List<Unit> offers = installer.offers(source);
        List<Unit> chosen = offers.stream()
                .filter(feature -> id.isEmpty() || feature.shortId().equals(id))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException("The update site has no feature \"" + id + "\" to add. It offers: "
                    + Words.list(offers.stream().map(Unit::shortId).toList()) + ".");
        }
        for (Unit feature : chosen) {
            List<Note> signatures = new ArrayList<>();
            Path folder = installer.install(source, feature, Notes.to(signatures::add), terminal);
            terminal.print("Installed " + feature.name() + " " + feature.versionText() + " in " + folder);
            for (Note signature : signatures) {
                if (signature.severity() == Note.Severity.GOOD) {
                    terminal.print(signature.text());
                } else {
                    terminal.add(signature);
                }
            }
        }
    }

    private static void remove(String bundle, Terminal terminal) {
        Installer installer = Installer.ofProduct();
        Plugin plugin = Plugin.all().stream()
                .filter(each -> each.id().equals(bundle))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no plug-in \"" + bundle
                        + "\". \"specwright plugins\" gives each contribution's bundle in brackets."));
        terminal.print("Removed " + installer.remove(plugin));
    }

    private void list(Terminal terminal) {
        List<String> sections = new ArrayList<>();
        for (ExtensionPoint<?> point : Contributions.POINTS) {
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
    }

    private static String describe(Extension<?> extension, Terminal terminal) {
        TextTable settings = TextTable.ofText();
        Optional<String> fault = Contributions.fault(extension);
        if (fault.isPresent()) {
            settings.row("(cannot be loaded)");
            terminal.add(fault.get());
        } else {
            extension
                    .settings()
                    .forEach(field ->
                            settings.row(field.key() + "=" + field.about().initial(), Contributions.meaning(field)));
        }
        return "  " + extension.id() + ": " + extension.name() + " [" + extension.bundle() + "]\n"
                + extension.description().indent(6) + settings.toString().indent(6);
    }
}
