package org.specwright.ui;

import java.util.Optional;
import org.specwright.project.ChoicesFile;
import org.specwright.project.Item;

/** What is undone and saved as one: an item, or the choices that a later stage keeps for a model. */
public record Edited(Item item, Optional<ChoicesFile<?>> choices) {
    public static Edited of(Item item) {
        return new Edited(item, Optional.empty());
    }

    public static Edited of(Item model, ChoicesFile<?> choices) {
        return new Edited(model, Optional.of(choices));
    }

    /** Such as: the validation of "Protein". */
    String phrase() {
        return "the "
                + choices.map(file -> file.noun() + " of").orElse(item.kind().noun()) + " \"" + item.name() + "\"";
    }
}
