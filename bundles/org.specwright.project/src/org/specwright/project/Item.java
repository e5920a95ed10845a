package org.specwright.project;

import java.nio.file.Path;
import java.util.Optional;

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
            case PUBLISHED -> throw new IllegalStateException("A published model has no data set");
        };
    }

    /** The number of a published model among the copies of its model, from 1; 0 for other items and for an imported one. */
    public int number() {
        return entry().number();
    }

    Entry entry() {
        return project.index().entry(id);
    }

    /** Where a model's recipe is kept while it does not compute. */
    Path planFile() {
        return project.folder().resolve(Names.planOf(id));
    }
}
