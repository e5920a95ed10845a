package org.specwright.model.history;

import java.util.List;
import org.specwright.core.store.Document;

/**
 * Where data came from.
 *
 * @param name the file as the user gave it, or the name of a project's data set
 * @param options the words that read it the same way again; only the faces make or read them
 */
public record Origin(String name, List<String> options) {
    public Origin {
        options = List.copyOf(options);
    }

    public static Origin of(String name) {
        return new Origin(name, List.of());
    }

    static Origin of(Document stored) {
        return new Origin(stored.text("name"), stored.texts("options"));
    }

    Document document() {
        return new Document().put("name", name).putTexts("options", options);
    }
}
