package org.specwright.project;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.Reserved;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;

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
        item.requireChangeable();
        project.change(EventType.RENAMED, permit -> {
            String tidy = checkName(item, name);
            ledger.replace(permit, item.entry().named(tidy), List.of(Amendment.of("Name", item.name(), tidy)));
        });
    }

    /** Takes an item out of sight until it is restored. A data set takes its models with it. */
    public void delete(Item item) {
        project.change(EventType.DELETED, permit -> {
            String models = project.modelsOf(item).stream().map(Item::name).collect(Collectors.joining(", "));
            ledger.replace(
                    permit,
                    item.entry().withDeleted(true),
                    models.isEmpty() ? List.of() : List.of(Amendment.fact("With its models", models)));
        });
    }

    public void restore(Item item) {
        if (item.kind() == Kind.MODEL) {
            restore(item.dataSet());
        }
        if (item.entry().deleted()) {
            project.change(
                    EventType.RESTORED,
                    permit -> ledger.replace(
                            permit,
                            item.entry().withDeleted(false).named(project.freeName(item.kind(), item.name())),
                            List.of()));
        }
    }

    /** Removes a deleted item's files for good, and those of a data set's models. */
    public void erase(Item item) {
        item.requireChangeable();
        if (!item.entry().deleted()) {
            throw new IllegalStateException("Only a deleted item can be erased");
        }
        project.change(EventType.ERASED, permit -> {
            Index index = ledger.index();
            List<Entry> gone = index.withModels(item.id());
            List<String> files = gone.stream()
                    .flatMap(entry -> filesOf(new Item(project, entry.file())))
                    .toList();
            ledger.change(
                    item.entry().act(permit, List.of()),
                    Stream.concat(Stream.of(Index.FILE), files.stream()).toList(),
                    () -> {
                        ledger.store(index.without(gone));
                        files.forEach(
                                name -> ProjectFolder.delete(project.folder().resolve(name)));
                    });
        });
    }

    /** The choices go first, since it is the item's own file that keeps a later item from taking their names. */
    private Stream<String> filesOf(Item erased) {
        return Stream.concat(
                ChoicesFile.all().stream().map(choices -> Reserved.nameIn(project.folder(), choices.of(erased))),
                erased.ownFiles().stream());
    }
}
