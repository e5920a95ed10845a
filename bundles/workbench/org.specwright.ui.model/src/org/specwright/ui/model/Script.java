package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.project.Project;

/** Command lines that build on each other, as "Copy as Command" gives them. */
public final class Script {
    private final List<String> lines = new ArrayList<>();
    private final Set<String> written = new HashSet<>();

    /** Returns the file of a project's model, after a command that builds it if it is not a published one. */
    public String model(Item item, Calibrated model) {
        if (item.kind() == Kind.PUBLISHED) {
            return path(item);
        }
        String file = newModelFile(item.name());
        add(RebuildCommand.arguments(model.plan(), Origin.of(path(item.dataSet())), file));
        return file;
    }

    /** As {@link #model}, for a profile. */
    public String profile(Item item, Profile profile) {
        return item.kind() == Kind.PUBLISHED ? path(item) : rebuilt(item.project(), item.name(), profile);
    }

    /** Returns the file of a copy of a model or a profile, after the commands that build it from the project's data. */
    public String rebuilt(Project project, String name, Analyser copy) {
        if (copy instanceof Profile profile) {
            List<String> parts = profile.models().stream()
                    .map(part -> rebuilt(project, part.property(), part))
                    .toList();
            String file = newModelFile(name);
            add(RebuildCommand.arguments(profile, parts, file));
            return file;
        }
        Calibrated model = (Calibrated) copy;
        if (model.provenance().transfer().isPresent()
                || model instanceof Model equation && equation.correction().isPresent()) {
            throw new InputException(
                    name
                            + " was corrected or transferred, and has no file of its own to link here. Use Export Model instead.");
        }
        Item data = project.find(model.provenance().source())
                .filter(item -> item.kind() == Kind.DATA_SET
                        && Checksums.of(project.readData(item).current())
                                .equals(model.provenance().dataSha256()))
                .orElseThrow(
                        () -> new InputException(
                                "No data set holds what " + name
                                        + " was built on any more, so no command would build the same model. Update the models, or use Export Model."));
        String file = newModelFile(name);
        add(RebuildCommand.arguments(model.plan(), Origin.of(path(data)), file));
        return file;
    }

    /** A file in the working folder that no other of these commands writes. */
    public String newModelFile(String name) {
        String stem = Names.free(Names.stem(name), "-", written::contains);
        written.add(stem);
        return stem + "." + ModelFile.EXTENSION;
    }

    /** @param arguments unquoted */
    public void add(List<String> arguments) {
        addLine(ShellLine.line(arguments));
    }

    public void addLine(String line) {
        lines.add(line);
    }

    public static String path(Item item) {
        return item.file().toAbsolutePath().toString();
    }

    @Override
    public String toString() {
        return String.join(" && ", lines);
    }
}
