package org.specwright.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.JsonFile;
import org.specwright.core.store.Reserved;

/** The project file. Adding, renaming and deleting each take effect by replacing this one file. */
record Index(String name, List<Entry> entries) {
    static final String FILE = Reserved.PROJECT_FILE;
    private static final Format FORMAT = new Format("specwright-project", 2, "project");

    Index {
        entries = List.copyOf(entries);
    }

    static Index read(Path folder) {
        return JsonFile.read(FORMAT, folder.resolve(FILE), stored -> {
            Index index = new Index(
                    stored.text("name"),
                    stored.children("items").stream().map(Entry::of).toList());
            index.entries.forEach(index::requireDataSet);
            return index;
        });
    }

    void write(Path folder) {
        Document stored = FORMAT.newDocument()
                .put("name", name)
                .putChildren("items", entries.stream().map(Entry::toDocument).toList());
        JsonFile.write(stored, folder.resolve(FILE));
    }

    Optional<Entry> find(String file) {
        return entries.stream().filter(entry -> entry.file().equals(file)).findFirst();
    }

    Entry entry(String file) {
        return find(file).orElseThrow(() -> new InputException(file + " is no longer part of the project."));
    }

    /** A model goes out of sight with its data set, and comes back with it. */
    boolean isPresent(Entry entry) {
        return !entry.deleted()
                && (entry.kind() != Kind.MODEL
                        || !entry(entry.source().orElseThrow()).deleted());
    }

    /** The models of a deleted data set keep their names reserved, so that they can come back under them. */
    boolean hasName(Kind kind, String wanted, String exceptFile) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind
                        && !entry.deleted()
                        && !entry.file().equals(exceptFile))
                .anyMatch(entry -> entry.name().equalsIgnoreCase(wanted));
    }

    String freeName(Kind kind, String wanted) {
        return Names.free(Names.tidy(wanted), " ", candidate -> hasName(kind, candidate, ""));
    }

    /** That of the next published copy of a model. */
    int nextNumber(String model) {
        return 1
                + entries.stream()
                        .filter(entry -> entry.comesFrom(model))
                        .mapToInt(Entry::number)
                        .max()
                        .orElse(0);
    }

    /** The entry of a file and, if it is a data set, those of its models. */
    List<Entry> withModels(String file) {
        return entries.stream()
                .filter(entry -> entry.file().equals(file) || entry.kind() == Kind.MODEL && entry.comesFrom(file))
                .toList();
    }

    /** Replaces the entry of the same file, or adds it at the end. */
    Index with(Entry entry) {
        Map<String, Entry> byFile = new LinkedHashMap<>();
        entries.forEach(old -> byFile.put(old.file(), old));
        byFile.put(entry.file(), entry);
        return new Index(name, List.copyOf(byFile.values()));
    }

    Index without(List<Entry> gone) {
        return new Index(
                name, entries.stream().filter(entry -> !gone.contains(entry)).toList());
    }

    private void requireDataSet(Entry entry) {
        if (entry.kind() == Kind.MODEL
                && entry.source()
                        .flatMap(this::find)
                        .filter(source -> source.kind() == Kind.DATA_SET)
                        .isEmpty()) {
            throw new InputException(
                    "The file is damaged: the model \"" + entry.name() + "\" has no data set. Restore it from a copy.");
        }
    }
}
