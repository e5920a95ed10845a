package org.specwright.routine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.WholeFile;
import org.specwright.project.Kind;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.records.Sql;
import org.specwright.routine.spi.Destination;

/** The extension point of destinations of results, and their setting up in a project. */
public final class Destinations {
    public static final ExtensionPoint<Destination<Record>> POINT =
            new ExtensionPoint<>("destinations", "destination", Destination.class);

    private Destinations() {}

    /** One that gets the measurements from now on. Its settings are checked. */
    public static Laboratory.Outlet setUp(Project project, Laboratory laboratory, Call destination) {
        long last = new ResultLog(project.folder())
                .journal()
                .read(connection -> Sql.ids(connection, "SELECT coalesce(max(id), 0) FROM measurements"))
                .get(0);
        return changed(
                project,
                laboratory,
                new Laboratory.Outlet(UUID.randomUUID().toString(), destination, last, ""),
                destination);
    }

    /** The same one with other settings, confirmed for the folder that the project is in. What waits for it stays. */
    public static Laboratory.Outlet changed(
            Project project, Laboratory laboratory, Laboratory.Outlet outlet, Call destination) {
        Set<String> columns = WideTable.possibleHeadings(
                laboratory.fields(),
                project.items(Kind.PUBLISHED).stream().map(Published::of).toList());
        Configured<Destination<Record>> configured = Registry.configure(POINT, destination);
        configured.use((place, settings) -> {
            place.check(columns, settings);
            return true;
        });
        return new Laboratory.Outlet(outlet.id(), configured.call(), outlet.after(), placeOf(project.folder()));
    }

    /** For people: its name, and the first of its settings, which says where it is. */
    public static String title(Laboratory.Outlet outlet) {
        Call call = outlet.destination();
        return (Registry.has(POINT, call.id()) ? Registry.get(POINT, call.id()).name() : call.id())
                + call.arguments().values().stream()
                        .findFirst()
                        .map(first -> " (" + first + ")")
                        .orElse("");
    }

    static String placeOf(Path project) {
        try {
            return project.toRealPath().toString();
        } catch (IOException e) {
            throw new InputException("Cannot find " + project + ": " + WholeFile.reason(e) + ".", e);
        }
    }
}
