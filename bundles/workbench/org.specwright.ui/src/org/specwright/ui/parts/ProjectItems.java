package org.specwright.ui.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.data.DataSet;
import org.specwright.project.Kind;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** The items of the project in the window. */
public final class ProjectItems {
    private ProjectItems() {}

    /** Data sets first; none while no project is open. */
    public static List<ProjectItem> all() {
        return OpenProject.find().stream()
                .flatMap(open -> Arrays.stream(Kind.values()).flatMap(kind -> open.project().items(kind).stream()))
                .map(ProjectItem::new)
                .toList();
    }

    /** By its {@link ProjectItem#id}. Absent if it is deleted. */
    public static Optional<ProjectItem> find(String id) {
        return OpenProject.find().flatMap(open -> open.project().find(id)).map(ProjectItem::new);
    }

    /** What the user is working on: the item selected in the project tree if they are there, or else that of the editor in front. */
    public static Optional<ProjectItem> current() {
        return Editors.current().map(ProjectItem::new);
    }

    /**
     * Adds and saves a data set. A name that is taken gets a number.
     *
     * @param origin where it came from, for the project's history
     */
    public static ProjectItem addDataSet(String name, DataSet data, String origin) {
        return new ProjectItem(OpenProject.get().addData(name, data, origin));
    }

    /** Runs when another project is opened, or an item is added, renamed, saved, deleted or restored, until {@code owner} is disposed. */
    public static void onChange(Widget owner, Runnable listener) {
        OpenProject.onChange(owner, listener);
    }
}
