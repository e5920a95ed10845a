package org.specwright.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;

/** The number and the hash of the trail's last entry. Whoever keeps it can tell later that nothing up to there has changed. */
public record Head(long number, String hash) {
    public static final String FILE = "journal.head";

    static final Head NONE = new Head(0, "");

    /** Takes the start of a hash too, since it may have been typed from paper. */
    public static Head parse(String text) {
        String plain = text.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        if (!plain.matches("\\d{1,18}:[0-9a-f]{12,64}")) {
            throw new InputException(
                    "\"" + text
                            + "\" is not the head of a trail. Give the entry's number, a colon, and at least 12 characters of its hash.");
        }
        return new Head(Long.parseLong(plain.split(":")[0]), plain.split(":")[1]);
    }

    /** The one that is noted beside the journal. It may lag behind, but is never ahead. */
    static Optional<Head> noted(Path folder) {
        try {
            return Optional.of(parse(Files.readString(folder.resolve(FILE))));
        } catch (IOException | InputException notNoted) {
            return Optional.empty();
        }
    }

    /** It is not synced, which would slow every measurement. */
    void note(Path folder) {
        Path draft = folder.resolve("." + UUID.randomUUID() + WholeFile.UNFINISHED);
        try {
            Files.move(Files.writeString(draft, this + "\n"), folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException theNextEntryNotesIt) {
            draft.toFile().delete();
        }
    }

    @Override
    public String toString() {
        return number + ":" + hash;
    }
}
