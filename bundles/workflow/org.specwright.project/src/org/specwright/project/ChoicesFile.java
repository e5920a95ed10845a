package org.specwright.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.JsonFile;

/** One kind of {@link Choices}, and the file beside a model's that keeps them. */
public final class ChoicesFile<C extends Choices> {
    private final String noun;
    private final Format format;
    private final Class<C> type;
    private final Function<Item, C> initial;
    private final Function<Document, C> reading;

    /** @param initial gives the choices of a model that has none saved */
    ChoicesFile(String noun, int version, Class<C> type, Function<Item, C> initial, Function<Document, C> reading) {
        this.noun = noun;
        format = new Format("specwright-" + noun, version, noun + " file");
        this.type = type;
        this.initial = initial;
        this.reading = reading;
    }

    public static List<ChoicesFile<?>> all() {
        return List.of(ValidationChoices.FILE, TransferChoices.FILE);
    }

    /** "validation" or "transfer". */
    public String noun() {
        return noun;
    }

    public C cast(Choices choices) {
        return Objects.requireNonNull(type.cast(choices));
    }

    public C read(Item model) {
        Path file = of(model);
        if (!Files.exists(file)) {
            return initial.apply(model);
        }
        try {
            return JsonFile.read(format, file, reading);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + " To choose afresh, remove that file. The model is not in it.", e);
        }
    }

    void write(Item model, Choices choices) {
        JsonFile.write(cast(choices).store(format.newDocument()), of(model));
    }

    Path of(Item model) {
        return model.fileBeside(".sw" + noun);
    }
}
