package org.specwright.core.store;

import org.specwright.core.InputException;

/**
 * A kind of stored file.
 *
 * @param id its name inside the file
 * @param version the newest that this program reads, and the one that it writes
 * @param noun what users call such a file
 */
public record Format(String id, int version, String noun) {
    /** Refuses a document of another kind, or from a newer program. Returns the version that it has. */
    public int check(Document document) {
        if (!document.has("format") || !document.text("format").equals(id)) {
            throw new InputException("This is not a Specwright " + noun + ".");
        }
        int found = document.integer("version");
        if (found < 1 || found > version) {
            throw new InputException("This " + noun + " has format version " + found
                    + ", but this Specwright reads up to version " + version + ". Update Specwright.");
        }
        return found;
    }

    /** A new document that starts with this format's id and version. */
    public Document newDocument() {
        return new Document().put("format", id).put("version", version);
    }
}
