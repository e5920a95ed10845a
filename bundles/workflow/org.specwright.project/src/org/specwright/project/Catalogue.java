package org.specwright.project;

import java.util.List;
import java.util.stream.Collectors;
import org.specwright.core.InputException;

/** Renames, deletes, restores and erases the items of a project. Each change is made under the project's monitor. */
public final class Catalogue {
    private final Project project;
    private final Ledger ledger;

    Catalogue(Project project, Ledger ledger) {
        this.project = project;
        this.ledger = ledger;
    }

    /** What can be restored. The models of a deleted data set are part of it. */
    public List<Item> deleted() {
        return project.select(Entry::deleted);
    }

    /** Refuses a name that the item cannot take. Returns it tidied. */
    public String checkName(Item item, String name) {
        String tidy = Names.tidy(name);
        if (ledger.index().hasName(item.kind(), tidy, item.id())) {
            throw new InputException(
                    "Another " + item.kind().noun() + " is named \"" + tidy + "\". Choose a different name.");
        }
        return tidy;
    }

    /** The item's file keeps its name, so commands that refer to it go on working. */
    public void rename(Item item, String name) {
        synchronized (project) {
            item.requireChangeable();
            String tidy = checkName(item, name);
            ledger.replace("Renamed", item.entry().named(tidy), Differences.line("Name", item.name(), tidy));
        }
    }

    /** Takes an item out of sight until it is restored. A data set takes its models with it. */
    public void delete(Item item) {
        synchronized (project) {
            String models = project.modelsOf(item).stream().map(Item::name).collect(Collectors.joining(", "));
            ledger.replace(
                    "Deleted", item.entry().withDeleted(true), models.isEmpty() ? "" : "With its models: " + models);
        }
    }

    public void restore(Item item) {
        synchronized (project) {
            if (item.kind() == Kind.MODEL) {
                restore(item.dataSet());
            }
            if (item.entry().deleted()) {
                String name = project.freeName(item.kind(), item.name());
                ledger.replace("Restored", item.entry().withDeleted(false).named(name), "");
            }
        }
    }

    /** Removes a deleted item's files for good, and those of a data set's models. */
    public void erase(Item item) {
        synchronized (project) {
            item.requireChangeable();
            if (!item.entry().deleted()) {
                throw new IllegalStateException("Only a deleted item can be erased");
            }
            Index index = ledger.index();
            List<Entry> gone = index.withModels(item.id());
            ledger.change("Erased " + item.kind().noun(), item, "", () -> ledger.store(index.without(gone)));
            gone.forEach(entry -> removeFiles(new Item(project, entry.file())));
        }
    }

    /** The choices go first, since it is the item's own file that keeps a later item from taking their names. */
    private static void removeFiles(Item erased) {
        ChoicesFile.all().forEach(choices -> ProjectFolder.delete(choices.of(erased)));
        ProjectFolder.delete(erased.file());
        ProjectFolder.delete(erased.planFile());
    }
}
