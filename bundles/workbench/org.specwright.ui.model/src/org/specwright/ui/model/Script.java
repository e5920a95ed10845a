package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.model.Calibrated;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Names;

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
