package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.routine.ResultLog;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;

/** What the menus, the tree and the welcome page do to projects and their items. */
final class ProjectActions {

    private ProjectActions() {}

    static void chooseProject() {
        FileChoosers.folder("Open Project", Projects.home()).ifPresent(ProjectActions::open);
    }

    /** Opens a project at its first data set. */
    static void open(Path folder) {
        if (Projects.open(folder)) {
            showFirstDataSet();
        }
    }

    static void showExample() {
        if (Projects.openExample()) {
            showFirstDataSet();
        }
    }

    /** A newcomer's real spectra do not belong among the simulated ones. */
    static void importIntoOwnProject() {

        boolean inOwnProject = OpenProject.find().isPresent() && !Projects.isOpen(Projects.exampleFolder());
        if (inOwnProject || Projects.openOwn()) {
            Commands.importFiles(List.of());
        }
    }

    static void renameProject() {
        OpenProject open = OpenProject.get();
        Dialogs.askText("Rename project", "Name:", open.project().name(), Names::tidy)
                .filter(name -> !name.equals(open.project().name()))
                .ifPresent(name -> open.change(project -> project.rename(name)));
    }

    static void rename(Item item) {
        Dialogs.askText(
                        "Rename " + item.kind().noun(),
                        "Name:",
                        item.name(),
                        name -> item.project().catalogue().checkName(item, name))
                .filter(name -> !name.equals(item.name()))
                .ifPresent(name ->
                        OpenProject.get().change(project -> project.catalogue().rename(item, name)));
    }

    static void duplicate(Item model) {
        OpenProject open = OpenProject.get();
        Editors.open(
                open.addModel(model.name(), model.dataSet(), open.plan(model).get()));
    }

    static void delete(Item item) {
        List<Item> models = item.project().modelsOf(item);
        String question = "Delete the " + item.kind().noun() + " \"" + item.name() + "\""
                + (models.isEmpty() ? "" : " and its " + Words.count(models.size(), "model"))
                + "? " + useOf(item) + "You can restore it from Deleted in the project tree.";
        Predicate<Item> affected = other -> other.equals(item) || models.contains(other);
        if (Dialogs.confirm("Delete", question, "Delete") && Editors.settle(affected)) {
            Editors.close(affected);
            OpenProject.get().change(project -> project.catalogue().delete(item));
        }
    }

    static void restore(Item item) {
        OpenProject.get().change(project -> project.catalogue().restore(item));
    }

    static void erase(Item item) {
        String question = "Erase \"" + item.name() + "\"" + (item.kind() == Kind.DATA_SET ? " and its models" : "")
                + " from the disk? This cannot be undone.";
        if (Dialogs.confirm("Erase", question, "Erase")) {
            OpenProject.get().erase(item);
        }
    }

    private static String useOf(Item item) {
        if (item.kind() != Kind.PUBLISHED) {
            return "";
        }
        return (new ResultLog(item.project().folder()).useOf(item)
                        + " Routine will no longer offer it, but a run that is under way goes on with it. ")
                .stripLeading();
    }

    private static void showFirstDataSet() {
        if (!OpenProject.showsItems()) {
            return;
        }
        OpenProject.get().project().items(Kind.DATA_SET).stream().findFirst().ifPresent(Editors::open);
    }
}
