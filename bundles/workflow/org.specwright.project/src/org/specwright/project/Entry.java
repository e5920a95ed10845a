package org.specwright.project;

import java.util.List;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.records.Act;
import org.specwright.records.Amendment;
import org.specwright.records.Permit;

/**
 * What the project file says of one item.
 *
 * @param source the file of a model's data set, or of a published copy's model
 * @param number of a published model; otherwise 0
 */
record Entry(String file, Kind kind, String name, Optional<String> source, int number, boolean deleted) {
    Entry {
        if (!Names.isFileOf(kind, file) || kind == Kind.MODEL && source.isEmpty()) {
            throw new InputException(
                    "The file is damaged: its entry for \"" + file + "\" is wrong. Restore it from a copy.");
        }
    }

    static Entry of(Document stored) {
        return new Entry(
                stored.text("file"),
                stored.choice("kind", Kind.class),
                stored.text("name"),
                stored.optionalText("source"),
                stored.has("number") ? stored.integer("number") : 0,
                stored.flag("deleted"));
    }

    Document toDocument() {
        Document stored =
                new Document().put("file", file).put("kind", Words.of(kind)).put("name", name);
        source.ifPresent(link -> stored.put("source", link));
        if (number > 0) {
            stored.put("number", number);
        }
        return stored.put("deleted", deleted);
    }

    Entry named(String other) {
        return new Entry(file, kind, other, source, number, deleted);
    }

    Entry withDeleted(boolean other) {
        return new Entry(file, kind, name, source, number, other);
    }

    boolean comesFrom(String other) {
        return source.equals(Optional.of(other));
    }

    Act act(Permit permit, List<Amendment> changes) {
        return permit.on(kind.noun().replace(' ', '-'), file, name, changes);
    }
}
