package org.specwright.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.model.ModelFile;
import org.specwright.records.Signable;
import org.specwright.records.Trail;
import org.specwright.records.TrailEntry;

/**
 * A data set or model of a project. It stays the same item when it is renamed or deleted.
 *
 * @param id the path of its file inside the project, which never changes
 */
public record Item(Project project, String id) {
    public String name() {
        return entry().name();
    }

    public Kind kind() {
        return entry().kind();
    }

    /** True of a deleted item too, until it is erased. */
    public boolean exists() {
        return project.index().find(id).isPresent();
    }

    public Path file() {
        return project.folder().resolve(id);
    }

    /** The data set of a model, or the model of a published copy, unless that has been deleted. */
    public Optional<Item> source() {
        return entry().source().flatMap(project::find);
    }

    /** This data set, or the one that this model is built on. A published model stands alone and has none. */
    public Item dataSet() {
        return switch (kind()) {
            case DATA_SET -> this;
            case MODEL -> new Item(project, entry().source().orElseThrow());
            case HIERARCHY, PROFILE, PUBLISHED ->
                throw new IllegalStateException("A " + kind().noun() + " has no data set");
        };
    }

    public boolean hasDataSet() {
        return kind() == Kind.DATA_SET || kind() == Kind.MODEL;
    }

    /** As {@link #dataSet}; for a profile, that of its first model; for a published copy, that behind its source. */
    public Optional<Item> dataSetBehind() {
        return switch (kind()) {
            case DATA_SET, MODEL -> Optional.of(dataSet());
            case PUBLISHED -> source().flatMap(Item::dataSetBehind);
            case PROFILE -> dataSetInFile();
            case HIERARCHY -> Optional.empty();
        };
    }

    /** The number of a published model among the copies of its model, from 1; 0 for other items and for the first that was imported under its name. */
    public int number() {
        return entry().number();
    }

    /** A published model, to sign it or to read its signatures. Whoever worked on it or on its source is an author. */
    public Signable signable() {
        if (kind() != Kind.PUBLISHED) {
            throw new InputException("\"" + name() + "\" can still change. Publish it first.");
        }
        Trail trail = project.trail();
        long published = trail.about(id).mapToLong(TrailEntry::number).min().orElse(Long.MAX_VALUE);
        Set<String> authors = Stream.concat(Stream.of(id), entry().source().stream())
                .flatMap(trail::about)
                .filter(entry ->
                        entry.number() <= published && entry.act().event().isEdit())
                .map(entry -> entry.act().user())
                .collect(Collectors.toSet());
        return new Signable(trail, "published-model", id, name(), trail.requireAsFirstWritten(id, name()), authors);
    }

    /** The names of the files that it may have, without those of its choices. */
    List<String> ownFiles() {
        return List.of(id, Names.planOf(id));
    }

    void requireChangeable() {
        if (kind() == Kind.PUBLISHED) {
            throw new InputException("\"" + name() + "\" is published, so it cannot be changed or erased.");
        }
    }

    Entry entry() {
        return project.index().entry(id);
    }

    /** Where a model's recipe is kept while it does not compute. */
    Path planFile() {
        return project.folder().resolve(Names.planOf(id));
    }

    Path fileBeside(String ending) {
        return project.folder().resolve(Names.withEnding(id, ending));
    }

    private Optional<Item> dataSetInFile() {
        try {
            return project.find(ModelFile.readHeader(file()).provenance().source());
        } catch (InputException saidWhenItIsOpened) {
            return Optional.empty();
        }
    }
}
