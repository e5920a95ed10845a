package org.specwright.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Theme;

/** The nodes of the project tree: data sets with their models, then profiles, hierarchies, the published models and what was deleted. */
@NonNullByDefault({})
final class ProjectTree extends ColumnLabelProvider implements ITreeContentProvider {
    enum Group {
        PUBLISHED("Published"),
        DELETED("Deleted");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        List<Item> items(Project project) {
            return this == PUBLISHED
                    ? project.items(Kind.PUBLISHED)
                    : project.catalogue().deleted();
        }
    }

    /** A line under a data set that has no model, which starts one. */
    record NoModel(Item dataSet) {}

    static boolean isDeleted(Item item) {
        return item.project().find(item.id()).isEmpty();
    }

    private static boolean isOutdated(Item item) {
        return OpenProject.get().copies().isOutdated(item) && !isDeleted(item);
    }

    @Override
    public Object[] getElements(Object input) {
        Project project = (Project) input;
        return Stream.concat(
                        Stream.of(Kind.DATA_SET, Kind.PROFILE, Kind.HIERARCHY)
                                .flatMap(kind -> project.items(kind).stream()),
                        Arrays.stream(Group.values())
                                .filter(group -> !group.items(project).isEmpty()))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Group group) {
            return group.items(OpenProject.get().project()).toArray();
        }
        if (node instanceof Item item && item.kind() == Kind.DATA_SET && !isDeleted(item)) {
            List<Item> models = item.project().modelsOf(item);
            return models.isEmpty() ? new Object[] {new NoModel(item)} : models.toArray();
        }
        return new Object[0];
    }

    @Override
    public boolean hasChildren(Object node) {
        return getChildren(node).length > 0;
    }

    @Override
    public Object getParent(Object node) {
        return null;
    }

    @Override
    public String getText(Object node) {
        if (node instanceof Item item) {
            return (OpenProject.get().isDirty(item) ? "*" : "") + item.name() + (isOutdated(item) ? " (outdated)" : "");
        }
        return node instanceof Group group ? group.title : "New model…";
    }

    @Override
    public Image getImage(Object node) {
        if (node instanceof Item item) {
            return Icons.image(Words.of(item.kind()));
        }
        return Icons.image(node instanceof Group group ? Words.of(group) : "add");
    }

    @Override
    public Color getForeground(Object node) {
        if (node instanceof Item item && isOutdated(item)) {
            return Theme.warning();
        }
        return node instanceof NoModel || node instanceof Item item && isDeleted(item) ? Theme.muted() : null;
    }

    @Override
    public String getToolTipText(Object node) {
        if (node instanceof Item item && isOutdated(item)) {
            return Dialogs.literal(item.name() + "\nIts file was built before the data set \""
                    + item.dataSet().name()
                    + "\" was last changed.\nOpen the model and save it to bring the file up to date.");
        }
        if (node instanceof Item item) {
            boolean unfinished = item.kind() == Kind.MODEL && !item.project().isComputed(item);
            return Dialogs.literal(item.name() + "\n" + (unfinished ? "Only its recipe is saved." : item.file()));
        }
        return null;
    }
}
