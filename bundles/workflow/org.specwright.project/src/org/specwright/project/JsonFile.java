package org.specwright.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;

/** A file that holds one JSON object. */
final class JsonFile {
    private JsonFile() {}

    static <T> T read(Format format, Path file, Function<Document, T> reading) {
        try {
            Document stored = Document.parse(Files.readAllBytes(file));
            format.check(stored);
            return reading.apply(stored);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + WholeFile.reason(e) + ".", e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    static void write(Document stored, Path file) {
        WholeFile.write(file, out -> out.write((stored.toJson() + "\n").getBytes(StandardCharsets.UTF_8)));
    }
}
