package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.specwright.core.InputException;
import org.specwright.project.Project;
import org.specwright.ui.Projects;

/** The items of the menu Recent Projects. */
public final class RecentProjects extends CompoundContributionItem {
    /** The recent projects that are still there. */
    static List<Path> existing() {
        return Projects.recent().stream().filter(Project::exists).toList();
    }

    /** The folder's name stands in for a damaged project's; opening it will say what is wrong. */
    static String nameOf(Path folder) {
        try {
            return Project.nameOf(folder);
        } catch (InputException damaged) {
            return String.valueOf(folder.getFileName());
        }
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return existing().stream().map(RecentProjects::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path folder) {
        return MenuLists.item(nameOf(folder) + " – " + folder, null, () -> ProjectActions.open(folder));
    }
}
