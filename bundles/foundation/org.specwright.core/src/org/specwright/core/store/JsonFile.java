package org.specwright.core.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.specwright.core.InputException;

/** A file that holds one JSON object. */
public final class JsonFile {
    private JsonFile() {}

    public static <T> T read(Format format, Path file, Function<Document, T> reading) {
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

    public static void write(Document stored, Path file) {
        WholeFile.write(file, out -> out.write((stored.toJson() + "\n").getBytes(StandardCharsets.UTF_8)));
    }
}
